package org.betaframe.study.internal.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.betaframe.fe.Space;
import org.betaframe.model.Analysis;
import org.betaframe.model.AnalysisVisitor;
import org.betaframe.model.CapacityAnalysis;
import org.betaframe.model.CyclicAnalysis;
import org.betaframe.model.ModalAnalysis;
import org.betaframe.model.PushdownAnalysis;
import org.betaframe.model.PushoverAnalysis;
import org.betaframe.model.SpectrumAnalysis;
import org.betaframe.model.StaticAnalysis;
import org.betaframe.model.TimeHistoryAnalysis;
import org.betaframe.structural.MotionPlan;
import org.betaframe.structural.ResponseType;
import org.betaframe.structural.analysis.AnalysisPlan;
import org.betaframe.structural.analysis.CapacityProcedure;
import org.betaframe.structural.analysis.CyclicProcedure;
import org.betaframe.structural.analysis.DemandResponses;
import org.betaframe.structural.analysis.FailureResponses;
import org.betaframe.structural.analysis.ModalProcedure;
import org.betaframe.structural.analysis.PushdownProcedure;
import org.betaframe.structural.analysis.PushoverProcedure;
import org.betaframe.structural.analysis.SpectrumProcedure;
import org.betaframe.structural.analysis.StaticProcedure;
import org.betaframe.structural.analysis.TimeHistoryProcedure;
import org.betaframe.study.internal.scope.Catalog;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Compiles one entry of {@code analyses} by its type. */
@NonNullByDefault({})
public final class AnalysisCompiler implements AnalysisVisitor<AnalysisCompiler.Kind> {
    /**
     * One type of analysis.
     *
     * @param responses its own, with lists of any length
     * @param furtherKeys those of its responses for single nodes and members
     * @param compiler gives nothing if the analysis has errors
     */
    record Kind(
            List<ResponseType> responses,
            List<String> furtherKeys,
            BiFunction<AnalysisDraft, Catalog<MotionPlan>, Optional<AnalysisPlan>> compiler) {}

    private static final List<String> OF_NONLINEAR = Stream.concat(
                    DemandResponses.KEYS.stream(), FailureResponses.KEYS.stream())
            .toList();

    private static final List<String> OF_PATHS = Stream.concat(
                    DemandResponses.PLASTIC_KEYS.stream(), OF_NONLINEAR.stream())
            .toList();

    private AnalysisCompiler() {}

    /** The keys of an analysis' responses. They follow from the type alone, so that a misspelt response is found even while the analysis has errors. */
    public static List<String> responseKeys(Analysis analysis) {
        Kind kind = new AnalysisCompiler().dispatch(analysis);
        return Stream.concat(kind.responses.stream().map(ResponseType::key), kind.furtherKeys.stream())
                .toList();
    }

    public static Optional<AnalysisPlan> compile(AnalysisDraft draft, Catalog<MotionPlan> motions) {
        if (draft.actions().byName.has(draft.analysis().getName())) {
            draft.fields().error(draft.analysis(), "the name is taken by an action");
        }
        return new AnalysisCompiler().dispatch(draft.analysis()).compiler.apply(draft, motions);
    }

    @Override
    public Kind visit(PushoverAnalysis analysis) {
        return new Kind(
                Stream.concat(PushoverProcedure.ofCurve(0, 0).stream(), PushoverProcedure.LANDMARKS.stream())
                        .toList(),
                OF_PATHS,
                (draft, motions) -> new PushoverCompiler(draft, draft.fields(), analysis).compile());
    }

    @Override
    public Kind visit(CyclicAnalysis analysis) {
        return new Kind(
                CyclicProcedure.responses(0, 0),
                OF_PATHS,
                (draft, motions) -> Optional.ofNullable(analysis.getControl())
                        .flatMap(control -> new CyclicCompiler(draft, draft.fields()).compile(analysis, control)));
    }

    @Override
    public Kind visit(CapacityAnalysis analysis) {
        return new Kind(
                CapacityProcedure.responses(0),
                OF_PATHS,
                (draft, motions) -> new CapacityCompiler(draft, draft.fields()).compile(analysis));
    }

    @Override
    public Kind visit(PushdownAnalysis analysis) {
        return new Kind(
                PushdownProcedure.RESPONSES,
                OF_PATHS,
                (draft, motions) -> Optional.ofNullable(analysis.getControl())
                        .flatMap(new PushdownCompiler(draft, draft.fields())::compile));
    }

    @Override
    public Kind visit(ModalAnalysis analysis) {
        return new Kind(
                ModalProcedure.responses(0, Space.THREE_D),
                List.of(),
                (draft, motions) -> new ModalCompiler(draft).compile());
    }

    @Override
    public Kind visit(SpectrumAnalysis analysis) {
        return new Kind(
                SpectrumProcedure.responses(0, true),
                DemandResponses.KEYS,
                (draft, motions) -> new ResponseSpectrumCompiler(draft).compile(analysis));
    }

    @Override
    public Kind visit(TimeHistoryAnalysis analysis) {
        return new Kind(
                TimeHistoryProcedure.responses(0, List.of()),
                OF_NONLINEAR,
                (draft, motions) -> new TimeHistoryCompiler(analysis, draft, motions).compile());
    }

    @Override
    public Kind visit(StaticAnalysis analysis) {
        return new Kind(
                StaticProcedure.responses(0),
                OF_PATHS,
                (draft, motions) -> new StaticCompiler(draft, draft.fields()).compile(analysis));
    }
}
