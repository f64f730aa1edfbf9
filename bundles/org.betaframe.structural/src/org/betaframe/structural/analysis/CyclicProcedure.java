package org.betaframe.structural.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.betaframe.api.result.Findings;
import org.betaframe.expression.Dimension;
import org.betaframe.fe.Frame;
import org.betaframe.fe.NoEquilibriumException;
import org.betaframe.fe.analysis.Caveat;
import org.betaframe.fe.analysis.Cyclic;
import org.betaframe.fe.analysis.Detail;
import org.betaframe.structural.AnalysedFrame;
import org.betaframe.structural.Parametric;
import org.betaframe.structural.Remark;
import org.betaframe.structural.ResponseType;
import org.betaframe.structural.Trace;
import org.betaframe.structural.findings.CyclicFindings;
import org.betaframe.structural.findings.LoadPathAxes;

/** The analysis {@code cyclic}. */
public record CyclicProcedure(AnalysedFrame subject, Parametric<Cyclic> cyclic, Cyclic atMeans) implements Procedure {
    private static final String PEAK = "peakBaseShear";
    private static final String POSITIVE = "peakPositiveShear";
    private static final String NEGATIVE = "peakNegativeShear";
    private static final String ENERGY = "dissipatedEnergy";

    /** A trace keeps about this many points, besides the tips of its loops. */
    private static final int TRACE_POINTS = 400;

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }

    @Override
    public String type() {
        return "cyclic";
    }

    @Override
    public List<ResponseType> responses() {
        return DemandResponses.afterPath(responses(atMeans.load().storeys(), atMeans.stepCount()), subject);
    }

    /** Those of a pushover, and after its peak those of the loops. */
    public static List<ResponseType> responses(int storeys, int steps) {
        List<ResponseType> all = new ArrayList<>(PushoverProcedure.ofCurve(storeys, steps));
        all.addAll(
                1,
                List.of(
                        ResponseType.single(POSITIVE, "Peak base shear, positive side", Dimension.FORCE),
                        ResponseType.single(NEGATIVE, "Peak base shear, negative side", Dimension.FORCE),
                        ResponseType.single(ENERGY, "Dissipated energy", Dimension.MOMENT)));
        return all;
    }

    @Override
    public Optional<Trace.Axes> traceAxes() {
        return Optional.of(LoadPathAxes.LOOPS.ofTraces(subject));
    }

    @Override
    public AnalysisResult run(double[] slots, Detail detail) throws NoEquilibriumException {
        Frame frame = subject.frame(slots);
        Cyclic analysis = cyclic.build(slots);
        return new Cycled(subject, frame, analysis, analysis.run(frame, detail));
    }

    private static final class Cycled extends LoadPathResult {
        private final Cyclic analysis;
        private final Cyclic.Result result;

        Cycled(AnalysedFrame subject, Frame frame, Cyclic analysis, Cyclic.Result result) {
            super(subject, frame, result.path(), LoadPathAxes.LOOPS);
            this.analysis = analysis;
            this.result = result;
        }

        @Override
        public double[] values(String key) {
            return switch (key) {
                case PEAK -> new double[] {Math.max(result.positiveShear(), result.negativeShear())};
                case POSITIVE -> new double[] {result.positiveShear()};
                case NEGATIVE -> new double[] {result.negativeShear()};
                case ENERGY -> new double[] {result.dissipatedEnergy()[analysis.stepCount()]};
                default -> lateralValues(key, result.storeyDrift());
            };
        }

        @Override
        Optional<Remark.Cause> explain(Caveat caveat, String key) {
            return caveat == Caveat.PEAK_BETWEEN_STEPS
                            && List.of(PEAK, POSITIVE, NEGATIVE).contains(key)
                    ? Optional.of(Remark.Cause.PEAK_BETWEEN_STEPS)
                    : super.explain(caveat, key);
        }

        @Override
        boolean isCutShort(String key, int index) {
            return !List.of(PEAK, POSITIVE, NEGATIVE, ENERGY).contains(key) && !key.startsWith("curve.");
        }

        @Override
        public Findings.Builder describe() {
            return withDrifts(
                    findings.describe()
                            .add(new CyclicFindings(subject, analysis, result).describe())
                            .add(demandFindings()),
                    result.storeyDrift());
        }

        @Override
        public Optional<Trace> trace() {
            int stride = 1 + analysis.stepCount() / TRACE_POINTS;
            int[] kept = IntStream.concat(
                            IntStream.iterate(0, state -> state < analysis.stepCount(), state -> state + stride),
                            Arrays.stream(analysis.turningStates()))
                    .sorted()
                    .distinct()
                    .toArray();
            UnaryOperator<double[]> thin = values ->
                    Arrays.stream(kept).mapToDouble(state -> values[state]).toArray();
            return Optional.of(new Trace(thin.apply(path.displacement()), thin.apply(path.load())));
        }
    }
}
