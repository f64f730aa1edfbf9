package org.betaframe.structural.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.betaframe.api.result.Datum;
import org.betaframe.api.result.Findings;
import org.betaframe.expression.Dimension;
import org.betaframe.fe.Frame;
import org.betaframe.fe.NoEquilibriumException;
import org.betaframe.fe.analysis.Detail;
import org.betaframe.fe.analysis.Failures;
import org.betaframe.fe.analysis.StaticLoading;
import org.betaframe.structural.AnalysedFrame;
import org.betaframe.structural.Parametric;
import org.betaframe.structural.ResponseType;
import org.betaframe.structural.Trace;
import org.betaframe.structural.findings.LoadPathAxes;

/** The analysis {@code static}. */
public record StaticProcedure(AnalysedFrame subject, Parametric<StaticLoading> loading, StaticLoading atMeans)
        implements Procedure {
    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }

    @Override
    public String type() {
        return "static";
    }

    @Override
    public List<ResponseType> responses() {
        return DemandResponses.afterPath(responses(atMeans.floors().storeys()), subject);
    }

    public static List<ResponseType> responses(int storeys) {
        return List.of(
                new ResponseType("maxDrift", "Largest drift ratio", Dimension.NONE, false, Math.min(storeys, 1)),
                new ResponseType(
                        "roofDisplacement", "Roof displacement", Dimension.LENGTH, false, Math.min(storeys, 1)),
                ResponseType.list("storeyDrift", "Drift ratio", Dimension.NONE, storeys));
    }

    @Override
    public AnalysisResult run(double[] slots, Detail detail) throws NoEquilibriumException {
        Frame frame = subject.frame(slots);
        return new Loaded(subject, frame, loading.build(slots).run(frame, detail));
    }

    /** Only its last state matters, so it has neither a curve nor stages. */
    private static final class Loaded extends LoadPathResult {
        private final double[] storeyDrift;

        Loaded(AnalysedFrame subject, Frame frame, StaticLoading.Result result) {
            super(subject, frame, result.path(), LoadPathAxes.GIVEN_LOADS);
            storeyDrift = result.storeyDrift();
        }

        @Override
        public double[] values(String key) {
            return switch (key) {
                case "maxDrift" ->
                    new double[] {Arrays.stream(storeyDrift).max().orElse(0)};
                case "roofDisplacement" -> new double[] {path.finalDisplacement()};
                case "storeyDrift" -> storeyDrift;
                default -> super.values(key);
            };
        }

        @Override
        boolean isCutShort(String key, int index) {
            return true;
        }

        @Override
        boolean hides(Failures.Event event) {
            return true;
        }

        @Override
        public Findings.Builder describe() {
            Findings.Builder described = Findings.builder().add(demandFindings());
            findings.addEvents(described);
            return described;
        }

        @Override
        public Optional<Trace> trace() {
            return Optional.empty();
        }

        @Override
        public Optional<Datum> stages() {
            return Optional.empty();
        }
    }
}
