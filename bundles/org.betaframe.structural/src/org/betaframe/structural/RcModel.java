package org.betaframe.structural;

import java.util.List;
import java.util.stream.Stream;
import org.betaframe.fe.failure.FailureMode;
import org.betaframe.members.DerivedValue;
import org.betaframe.members.ModelError;
import org.betaframe.members.OutOfRange;
import org.betaframe.members.Overrides;
import org.betaframe.members.concrete.RcMember;
import org.betaframe.members.concrete.RcSection;

/**
 * An rc member of the intact frame, with every variable at its mean and under gravity. Values are in the solver's units.
 *
 * @param shears the largest along the section's y and, in space, along its z
 * @param loadShear the shear along y that its own load gives, one depth from an end
 */
public record RcModel(
        String sectionName,
        RcSection section,
        RcMember member,
        RcMember.Placement placement,
        boolean isSpanGiven,
        double compression,
        List<Double> shears,
        double loadShear)
        implements DrawnMember {

    @Override
    public double clearLength() {
        return placement.clearLength();
    }

    @Override
    public double shearSpan() {
        return placement.shearSpan();
    }

    @Override
    public List<OutOfRange> outsideValidity() {
        return member.outsideValidity(compression);
    }

    /** Those of its section, and then its own. */
    @Override
    public List<DerivedValue> derived() {
        return Stream.concat(section.derived().stream(), member.derived(compression).stream())
                .toList();
    }

    @Override
    public List<DerivedValue> withoutOverrides() {
        return RcMember.of(section, placement, Overrides.NONE, ModelError.NONE).derived(compression);
    }

    /** The mode in which it would fail if it were bent until it did, under this axial force. */
    public FailureMode mode() {
        return member.mode(compression, loadShear);
    }
}
