package org.betaframe.structural;

import java.util.List;
import org.betaframe.members.DerivedValue;
import org.betaframe.members.OutOfRange;
import org.betaframe.members.steel.SteelMember;

/** A steel member of the intact frame, with every variable at its mean. */
public record SteelModel(String sectionName, SteelMember member, boolean isSpanGiven, boolean inSpace)
        implements DrawnMember {
    @Override
    public double clearLength() {
        return member.placement().clearLength();
    }

    @Override
    public double shearSpan() {
        return member.placement().shearSpan();
    }

    @Override
    public double compression() {
        return member.placement().compression();
    }

    @Override
    public List<DerivedValue> derived() {
        return member.derived(inSpace);
    }

    @Override
    public List<DerivedValue> withoutOverrides() {
        return member.withoutOverrides().derived(inSpace);
    }

    @Override
    public List<OutOfRange> outsideValidity() {
        return member.outsideValidity();
    }
}
