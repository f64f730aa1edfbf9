package org.betaframe.structural.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.Label;
import org.betaframe.expression.Dimension;
import org.betaframe.fe.Frame;
import org.betaframe.fe.NoEquilibriumException;
import org.betaframe.fe.analysis.Capacity;
import org.betaframe.fe.analysis.Detail;
import org.betaframe.fe.analysis.Failures;
import org.betaframe.structural.AnalysedFrame;
import org.betaframe.structural.Parametric;
import org.betaframe.structural.Remark;
import org.betaframe.structural.ResponseType;
import org.betaframe.structural.Trace;
import org.betaframe.structural.findings.CapacityFindings;
import org.betaframe.structural.findings.LoadPathAxes;

/** The analysis {@code capacity}. */
public record CapacityProcedure(AnalysedFrame subject, Parametric<Capacity> capacity, Capacity atMeans)
        implements Procedure {
    /** The key of the drifts at the levels. */
    public static final String DRIFT = "drift";

    private static final String CARRIED = "levelsCarried";
    private static final String PEAK = "peakBaseShear";

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }

    @Override
    public String type() {
        return "capacity";
    }

    @Override
    public List<ResponseType> responses() {
        return DemandResponses.afterPath(responses(atMeans.levels().length), subject);
    }

    public static List<ResponseType> responses(int levels) {
        return List.of(
                ResponseType.single(CARRIED, "Levels carried", Dimension.NONE),
                ResponseType.single(PEAK, "Base shear carried", Dimension.FORCE),
                ResponseType.list(DRIFT, "Largest drift ratio", Dimension.NONE, levels));
    }

    /** The label of a base shear, with the study's unit of force. */
    public Label baseShearLabel() {
        return LoadPathAxes.LATERAL.load().label(subject.units());
    }

    @Override
    public Optional<Trace.Axes> traceAxes() {
        return Optional.of(LoadPathAxes.LATERAL.ofTraces(subject));
    }

    @Override
    public AnalysisResult run(double[] slots, Detail detail) throws NoEquilibriumException {
        Frame frame = subject.frame(slots);
        Capacity built = capacity.build(slots);
        return new Pushed(subject, frame, built.levels(), built.run(frame, detail));
    }

    private static final class Pushed extends LoadPathResult {
        private final double[] levels;
        private final Capacity.Result result;

        Pushed(AnalysedFrame subject, Frame frame, double[] levels, Capacity.Result result) {
            super(subject, frame, result.path(), LoadPathAxes.LATERAL);
            this.levels = levels;
            this.result = result;
        }

        @Override
        public double[] values(String key) {
            return switch (key) {
                case DRIFT -> result.drift();
                case CARRIED -> new double[] {result.levelsCarried()};
                case PEAK -> new double[] {result.peakBaseShear()};
                default -> super.values(key);
            };
        }

        @Override
        boolean isCutShort(String key, int index) {
            return !List.of(DRIFT, CARRIED, PEAK).contains(key);
        }

        @Override
        boolean hides(Failures.Event event) {
            int carried = result.levelsCarried();
            return FailureResponses.isBrittle(event)
                    && carried > 0
                    && Math.abs(event.load()) < Math.abs(levels[carried - 1]);
        }

        @Override
        public Findings.Builder describe() {
            return new CapacityFindings(levels, result, subject.units())
                    .describe()
                    .add(super.describe().build());
        }

        @Override
        public List<Remark> remarks(String key, int index) {
            Remark.Cause cause = path.failures().collapse().isPresent()
                    ? Remark.Cause.FAILED_BELOW_LEVEL
                    : Remark.Cause.COLLAPSED_BELOW_LEVEL;
            return Stream.concat(
                            super.remarks(key, index).stream(),
                            Stream.of(new Remark(cause, index + 1))
                                    .filter(remark -> key.equals(DRIFT) && index >= result.levelsCarried()))
                    .toList();
        }
    }
}
