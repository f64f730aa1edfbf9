package org.betaframe.structural.findings;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.betaframe.api.result.Datum;
import org.betaframe.api.result.Findings;
import org.betaframe.fe.analysis.Failures;
import org.betaframe.structural.AnalysedFrame;

/** The mode that governs each concrete member. */
public record FailureFindings(AnalysedFrame subject, Failures failures) {

    /** A constant as the results spell it. */
    static String key(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Findings describe() {
        Findings.Builder findings = Findings.builder();
        Map<String, Datum> modes = new LinkedHashMap<>();
        failures.modes()
                .forEach((element, mode) -> modes.put(subject.structure().elementName(element), Datum.of(key(mode))));
        if (!modes.isEmpty()) {
            findings.value("failureModes", new Datum.Group(modes));
        }
        return findings.build();
    }
}
