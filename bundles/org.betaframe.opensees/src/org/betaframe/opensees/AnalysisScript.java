package org.betaframe.opensees;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.betaframe.api.result.Digits;
import org.betaframe.expression.Dimension;
import org.betaframe.fe.Frame;
import org.betaframe.fe.NoEquilibriumException;
import org.betaframe.fe.NodalForce;
import org.betaframe.fe.TimeIntegration;
import org.betaframe.fe.analysis.Cyclic;
import org.betaframe.fe.analysis.Floors;
import org.betaframe.fe.analysis.LateralLoad;
import org.betaframe.fe.analysis.Pushdown;
import org.betaframe.fe.analysis.Pushover;
import org.betaframe.fe.analysis.ResolvedDamping;
import org.betaframe.fe.analysis.StaticLoading;
import org.betaframe.fe.analysis.TimeHistory;
import org.betaframe.structural.FramePlan;
import org.betaframe.structural.analysis.AnalysisPlan;
import org.betaframe.structural.analysis.CapacityProcedure;
import org.betaframe.structural.analysis.CyclicProcedure;
import org.betaframe.structural.analysis.ModalProcedure;
import org.betaframe.structural.analysis.Procedure;
import org.betaframe.structural.analysis.PushdownProcedure;
import org.betaframe.structural.analysis.PushoverProcedure;
import org.betaframe.structural.analysis.SpectrumProcedure;
import org.betaframe.structural.analysis.StaticProcedure;
import org.betaframe.structural.analysis.TimeHistoryProcedure;

/** Writes one analysis as calls of the script's procedures. Visiting its type gives the commands, if OpenSees can run it. */
final class AnalysisScript implements Procedure.Visitor<Optional<Runnable>> {
    private final AnalysisPlan analysis;
    private final TclWriter tcl;
    private final double[] means;
    private final Function<FramePlan, String> builders;
    private final ModelScript model;
    private final DiaphragmScript diaphragms;

    /**
     * @param builders gives the name of the procedure that builds a structure
     * @param controlled the nodes that the study's analyses push
     */
    AnalysisScript(
            AnalysisPlan analysis,
            TclWriter tcl,
            double[] means,
            Function<FramePlan, String> builders,
            List<Integer> controlled) {
        this.analysis = analysis;
        this.tcl = tcl;
        this.means = means;
        this.builders = builders;
        model = ModelScript.atMeans(tcl, analysis.structure(), means);
        diaphragms = new DiaphragmScript(model.frame().topology(), controlled);
    }

    /** The node that an analysis pushes sideways, if it does. */
    static Stream<Integer> controlNode(AnalysisPlan analysis) {
        return Stream.concat(
                        analysis
                                .settings(PushoverProcedure.class)
                                .map(push -> push.atMeans().load())
                                .stream(),
                        analysis
                                .settings(CyclicProcedure.class)
                                .map(cycles -> cycles.atMeans().load())
                                .stream())
                .map(LateralLoad::controlNode);
    }

    void write() {
        Optional<Runnable> commands = analysis.procedure().accept(this);
        if (commands.isEmpty() || analysis.objection().isPresent()) {
            tcl.omissions.add("the " + analysis.type() + " analysis " + analysis.name() + " is left out"
                    + analysis.objection().map(reason -> ": " + reason).orElse(""));
            return;
        }
        String builder = builders.apply(analysis.structure());
        tcl.line();
        tcl.line("set name", TclWriter.word(analysis.name()));
        tcl.line(builder);
        commands.get().run();
    }

    private Optional<Runnable> afterGravity(Runnable commands) {
        return Optional.of(() -> {
            tcl.line("applyGravity");
            commands.run();
        });
    }

    @Override
    public Optional<Runnable> visit(PushoverProcedure procedure) {
        return afterGravity(() -> pushover(procedure.atMeans()));
    }

    @Override
    public Optional<Runnable> visit(CyclicProcedure procedure) {
        return afterGravity(() -> cyclic(procedure.atMeans()));
    }

    @Override
    public Optional<Runnable> visit(CapacityProcedure procedure) {
        return afterGravity(() -> {
            tcl.omissions.add("the capacity analysis " + analysis.name()
                    + " is plain force control, which stops at a collapse and gives no drift for it");
            lateralLoad(procedure.atMeans().load());
            tcl.line(
                    "capacity {",
                    procedure.atMeans().levels(),
                    "}",
                    procedure.atMeans().steps());
        });
    }

    @Override
    public Optional<Runnable> visit(PushdownProcedure procedure) {
        Pushdown settings = procedure.pushdown().build(means);
        TieScript ties = new TieScript(tcl, model.frame());
        int node = ties.leader(settings.controlNode(), model.frame().space().up());
        int axis = model.frame().space().dimension();
        String controlled = diaphragms.retained(node) != node || ties.follows(node)
                ? "[gauge " + (node + 1) + " " + axis + "]"
                : Integer.toString(node + 1);
        return Optional.of(() -> tcl.line("pushdown", controlled, axis, settings.target(), settings.steps()));
    }

    @Override
    public Optional<Runnable> visit(StaticProcedure procedure) {
        StaticLoading loading = procedure.atMeans();
        return afterGravity(() -> {
            pattern(loading.loads());
            tcl.line("staticLoads", loading.steps(), model.frame().topology().nodeCount());
        });
    }

    @Override
    public Optional<Runnable> visit(ModalProcedure procedure) {
        return afterGravity(() -> tcl.line("modal", procedure.count()));
    }

    @Override
    public Optional<Runnable> visit(SpectrumProcedure procedure) {
        return Optional.empty();
    }

    @Override
    public Optional<Runnable> visit(TimeHistoryProcedure procedure) {
        return afterGravity(() -> timeHistory(procedure));
    }

    private void watch(Floors floors, int roof, Frame frame) {
        tcl.line(
                "watch {",
                Arrays.stream(floors.nodes()).mapToDouble(node -> node + 1).toArray(),
                "}",
                roof + 1,
                frame.space().dimension());
    }

    /** The pattern is scaled to sum to one, so that the load factor is the base shear. */
    private void lateralLoad(LateralLoad load) {

        watch(load.floors(), load.roof(), model.frame());
        pattern(load.unitForces());
    }

    private void pattern(List<NodalForce> forces) {
        tcl.line("timeSeries Linear 2");
        tcl.block(() -> model.writeForces(forces), "pattern Plain 2 2");
    }

    private void pushover(Pushover pushover) {
        LateralLoad load = pushover.load();
        lateralLoad(load);
        int freedom = load.direction().axis() + 1;
        int centre = diaphragms.retained(load.controlNode());
        boolean byShear = pushover.control() == Pushover.Control.BASE_SHEAR;
        if (!byShear && centre != load.controlNode()) {
            tcl.omissions.add(
                    "OpenSees can control only one node of a diaphragm, so that one is pushed until the control node is at the target, and the steps may differ");
        }
        tcl.line(
                "pushover {",
                byShear
                        ? "LoadControl"
                        : "DisplacementControl "
                                + (new TieScript(tcl, model.frame()).leader(centre, load.direction()) + 1) + " "
                                + freedom,
                "}",
                pushover.target(),
                pushover.steps(),
                freedom,
                byShear || centre == load.controlNode() ? 0 : load.controlNode() + 1,
                pushover.drop().stream().toArray());
    }

    private void cyclic(Cyclic cyclic) {
        LateralLoad load = cyclic.load();
        lateralLoad(load);
        int centre = diaphragms.retained(load.controlNode());
        if (centre != load.controlNode()) {
            tcl.omissions.add("OpenSees can control only one node of a diaphragm, so the cyclic analysis "
                    + analysis.name() + " moves that one in place of its own");
        }
        tcl.line(
                "cyclic",
                centre + 1,
                load.direction().axis() + 1,
                "{",
                cyclic.displacements(),
                "} {",
                Arrays.stream(cyclic.steps()).asDoubleStream().toArray(),
                "}");
    }

    private void timeHistory(TimeHistoryProcedure history) {
        TimeHistory analysis = history.atMeans();
        watch(analysis.floors(), analysis.floors().roof(), model.frame());
        TimeHistoryProcedure.chosen(history.motions(), means).forEach((direction, scaled) -> {
            int tag = direction.axis() + 2;
            tcl.block(() -> tcl.values(scaled.motion().values()), "set values");
            tcl.line(
                    "timeSeries Path",
                    tag,
                    "-dt",
                    scaled.motion().step(),
                    "-values $values -factor",
                    scaled.factor() / history.subject().units().size(Dimension.LENGTH));
            tcl.line("pattern UniformExcitation", tag, direction.axis() + 1, "-accel", tag);
        });
        try {
            new DampingScript(tcl, model.frame())
                    .write(ResolvedDamping.of(analysis.damping(), model.frame(), history.subject()::modesAtMeans));
        } catch (NoEquilibriumException unstable) {
            tcl.omissions.add(
                    "the damping of " + history.subject().name() + " is left out, since " + unstable.getMessage());
        }
        TimeIntegration method = analysis.integration();
        if (method.equals(TimeIntegration.AVERAGE_ACCELERATION)) {
            tcl.line("timeHistory", analysis.step(), analysis.steps(), analysis.collapseDrift());
        } else {
            tcl.line(
                    "timeHistory",
                    analysis.step(),
                    analysis.steps(),
                    analysis.collapseDrift(),
                    "{",
                    method.alpha() == 0 ? "Newmark" : "HHT " + Digits.exact(1 + method.alpha()),
                    method.gamma(),
                    method.beta(),
                    "}");
        }
    }
}
