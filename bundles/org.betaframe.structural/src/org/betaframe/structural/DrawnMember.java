package org.betaframe.structural;

import java.util.List;
import org.betaframe.members.DerivedValue;
import org.betaframe.members.OutOfRange;

/** A member of the intact frame whose model is derived from its drawing, with every variable at its mean. Values are in the solver's units. */
public interface DrawnMember {

    String sectionName();

    double clearLength();

    double shearSpan();

    boolean isSpanGiven();

    /** Its axial force under gravity. */
    double compression();

    List<DerivedValue> derived();

    /** The values of its own that it would have without its overrides. */
    List<DerivedValue> withoutOverrides();

    /** Where it lies outside the tests that its model rests on. */
    List<OutOfRange> outsideValidity();
}
