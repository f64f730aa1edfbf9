package org.betaframe.structural.findings;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betaframe.api.result.Datum;
import org.betaframe.api.result.Digits;
import org.betaframe.api.result.Findings;
import org.betaframe.fe.analysis.Caveat;
import org.betaframe.fe.analysis.Pushover;
import org.betaframe.fe.analysis.SwayMechanism;

/** How a push ended, and the mechanism by which the frame gave way. */
public record PushoverFindings(Pushover pushover, Pushover.Result result) {

    public Findings describe() {
        SwayMechanism mechanism = result.mechanism().orElseThrow();
        Findings.Builder findings = Findings.builder()
                .text("ending", FailureFindings.key(result.ending()))
                .text("mechanism", FailureFindings.key(mechanism.kind()))
                .value(
                        "mechanismStoreys",
                        Datum.of(mechanism.storeys().stream()
                                .mapToDouble(storey -> storey)
                                .toArray()));
        Stream.of(ending(), words(mechanism)).flatMap(Optional::stream).forEach(findings::note);
        if (result.path().caveats().contains(Caveat.SNAPPED_AFTER_PEAK)) {
            findings.note("After its peak the frame jumped from one equilibrium to another, as a brittle frame does.");
        }
        return findings.build();
    }

    /** The mechanism as a sentence, or nothing if there is none. */
    public String mechanism() {
        return result.mechanism().flatMap(PushoverFindings::words).orElse("");
    }

    /** The findings of failures tell of a collapse, and a warning of the limit. */
    private Optional<String> ending() {
        return switch (result.ending()) {
            case TARGET, LIMIT, COLLAPSE -> Optional.empty();
            case DROP ->
                Optional.of(
                        "The push ended when the base shear had fallen by "
                                + Digits.of(100 * pushover.drop().orElseThrow())
                                + "% of its peak. The yield displacement is that of the equal-energy idealisation of EN 1998-1, Annex B.");
            case NO_EQUILIBRIUM ->
                Optional.of("The push ended where no equilibrium was found, at "
                        + Math.round(100 * Math.abs(result.path().finalLoad()) / result.peakBaseShear())
                        + "% of the peak, before the base shear had fallen by the drop.");
        };
    }

    private static Optional<String> words(SwayMechanism mechanism) {
        String where = storeys(mechanism.storeys());
        return switch (mechanism.kind()) {
            case NONE -> Optional.empty();
            case BASE -> Optional.of("The frame turns about hinges at the feet of its lowest columns.");
            case STOREY ->
                Optional.of(
                        "The frame forms a storey mechanism" + where + ": its columns hinge, and its beams hardly do.");
            case BEAM -> Optional.of("The frame forms a beam mechanism" + where + ".");
            case MIXED ->
                Optional.of("The frame forms a mixed mechanism" + where + ", with hinges in both beams and columns.");
            case COLUMN_SHEAR -> Optional.of("Columns fail in shear" + where + ".");
            case COLUMN_AXIAL ->
                Optional.of("A column loses its axial capacity" + where + " before a plastic mechanism forms.");
        };
    }

    private static String storeys(List<Integer> storeys) {
        int count = storeys.size();
        if (count <= 1) {
            return count == 0 ? "" : " in storey " + storeys.get(0);
        }
        int last = storeys.get(count - 1);
        return " in storeys "
                + (count > 2 && last - storeys.get(0) == count - 1
                        ? storeys.get(0) + " to "
                        : storeys.stream()
                                .limit(count - 1L)
                                .map(String::valueOf)
                                .collect(Collectors.joining(", ", "", " and ")))
                + last;
    }
}
