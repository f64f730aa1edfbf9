package org.betaframe.structural.analysis;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.betaframe.fe.analysis.Caveat;
import org.betaframe.structural.Remark;

/** What the solver's caveats mean where an analysis has nothing of its own to say about them. */
final class Caveats {
    private Caveats() {}

    /** Empty for a caveat that means something only to one type of analysis. */
    static Optional<Remark.Cause> cause(Caveat caveat) {
        return switch (caveat) {
            case SNAPPED -> Optional.of(Remark.Cause.SNAPPED);
            case MIXED_SIGNS -> Optional.of(Remark.Cause.MIXED_SIGNS);
            case BOWING -> Optional.of(Remark.Cause.BOWING);
            case TRUSS_BUCKLES -> Optional.of(Remark.Cause.TRUSS_BUCKLES);
            case REVERSED -> Optional.of(Remark.Cause.SHEAR_REVERSED);
            case STRENGTH_LOST -> Optional.of(Remark.Cause.STRENGTH_LOST);
            case BUCKLED -> Optional.of(Remark.Cause.BUCKLED);
            case ENDED_EARLY -> Optional.of(Remark.Cause.ENDED_EARLY);
            case STILL_RISING, PEAK_BETWEEN_STEPS, SNAPPED_AFTER_PEAK -> Optional.empty();
        };
    }

    static List<Remark> remarks(Set<Caveat> caveats) {
        return caveats.stream()
                .flatMap(caveat -> cause(caveat).stream())
                .map(Remark::of)
                .toList();
    }
}
