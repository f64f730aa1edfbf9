package org.betaframe.structural.analysis;

import java.util.List;
import java.util.Optional;
import org.betaframe.api.result.Findings;
import org.betaframe.expression.Dimension;
import org.betaframe.fe.Frame;
import org.betaframe.fe.NoEquilibriumException;
import org.betaframe.fe.analysis.Caveat;
import org.betaframe.fe.analysis.Detail;
import org.betaframe.fe.analysis.Pushdown;
import org.betaframe.fe.failure.Failure;
import org.betaframe.structural.AnalysedFrame;
import org.betaframe.structural.Parametric;
import org.betaframe.structural.Remark;
import org.betaframe.structural.ResponseType;
import org.betaframe.structural.Trace;
import org.betaframe.structural.findings.LoadPathAxes;

/** The analysis {@code pushdown}. */
public record PushdownProcedure(AnalysedFrame subject, Parametric<Pushdown> pushdown) implements Procedure {
    /** The responses, which are the same for every pushdown. */
    public static final List<ResponseType> RESPONSES = List.of(
            ResponseType.single(PushdownProcedure.PEAK, "Load factor at collapse", Dimension.NONE),
            ResponseType.single(PushdownProcedure.SUDDEN, "Load factor for a sudden loss", Dimension.NONE));

    private static final String PEAK = "peakLoadFactor";
    private static final String SUDDEN = "suddenLoadFactor";

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }

    @Override
    public String type() {
        return "pushdown";
    }

    @Override
    public List<ResponseType> responses() {
        return DemandResponses.afterPath(RESPONSES, subject);
    }

    @Override
    public Optional<Trace.Axes> traceAxes() {
        return Optional.of(LoadPathAxes.VERTICAL.ofTraces(subject));
    }

    @Override
    public AnalysisResult run(double[] slots, Detail detail) throws NoEquilibriumException {
        Frame frame = subject.frame(slots);
        return new Pushed(subject, frame, pushdown.build(slots).run(frame, detail));
    }

    private static final class Pushed extends LoadPathResult {
        private final Pushdown.Result result;

        Pushed(AnalysedFrame subject, Frame frame, Pushdown.Result result) {
            super(subject, frame, result.path(), LoadPathAxes.VERTICAL);
            this.result = result;
        }

        @Override
        public double[] values(String key) {
            return switch (key) {
                case PEAK -> new double[] {result.peakLoadFactor()};
                case SUDDEN -> new double[] {result.suddenLoadFactor()};
                default -> super.values(key);
            };
        }

        @Override
        boolean isCutShort(String key, int index) {
            // A pushdown is meant to go as far as the frame does.
            return false;
        }

        @Override
        public Findings.Builder describe() {
            Findings.Builder described = super.describe();
            path.failures()
                    .first(Failure.BAR_FRACTURE)
                    .ifPresent(
                            event -> described.note(
                                    findings.failures().sentence("Bars broke first in", event)
                                            + " Broken bars carry no tension, which ends their catenary action; the peak is the largest load factor before or after that."));
            path.failures()
                    .first(Failure.HINGE_FRACTURE)
                    .ifPresent(event -> described.note(
                            findings.failures().sentence("The analysis ended where a hinge tore in", event)));
            return described;
        }

        @Override
        Optional<Remark.Cause> explain(Caveat caveat, String key) {
            return caveat == Caveat.STILL_RISING
                    ? Optional.of(Remark.Cause.LOAD_STILL_RISING)
                    : super.explain(caveat, key);
        }
    }
}
