package org.betaframe.engine.internal.compile;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.betaframe.engine.internal.plan.FramePlan;
import org.betaframe.engine.internal.plan.PushoverPlan;
import org.betaframe.expression.Dimension;
import org.betaframe.expression.Evaluator;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.analysis.Pushover;
import org.betaframe.model.Control;
import org.betaframe.model.Load;
import org.betaframe.model.PushoverAnalysis;

/** Compiles one pushover against the drafted structure. */
record PushoverCompiler(PushoverAnalysis analysis, FrameDraft draft, Fields fields) {
    private static final int MOST_STEPS = 100_000;

    /** @param structure empty if the structure has errors */
    Optional<PushoverPlan> compile(Optional<FramePlan> structure) {
        Map<Integer, Evaluator> loads = loads();
        Control control = analysis.getControl();
        if (control == null) {
            return Optional.empty();
        }
        boolean byDisplacement = Fields.has(control, "displacement");
        if (byDisplacement == Fields.has(control, "baseShear") && !fields.symbols.diagnostics.isFlawed(control)) {
            fields.error(control, "give either 'displacement' or 'baseShear'");
        }
        Evaluator target = byDisplacement
                ? fields.real(control, "displacement", Dimension.LENGTH)
                : fields.real(control, "baseShear", Dimension.FORCE);
        int steps = fields.count(control, "steps", 1, MOST_STEPS, 1);
        Optional<Integer> node = controlNode(control, byDisplacement, loads.keySet());
        int[] floors = draft.floors.stream().mapToInt(Integer::intValue).toArray();
        int nodeCount = draft.nodes.size();
        return fields.recipe(analysis, slots -> {
                    double[] pattern = new double[nodeCount];
                    loads.forEach((loaded, load) -> pattern[loaded] = load.at(slots));
                    return new Pushover(
                            pattern,
                            byDisplacement ? Pushover.Control.DISPLACEMENT : Pushover.Control.BASE_SHEAR,
                            node.orElseThrow(),
                            target.at(slots),
                            steps,
                            floors);
                })
                .flatMap(pushover -> structure.map(frame -> {
                    fields.variables.or(frame.frame().variables());
                    return new PushoverPlan(
                            analysis.getName(),
                            frame,
                            pushover,
                            fields.variables.stream().toArray());
                }));
    }

    private Map<Integer, Evaluator> loads() {
        Map<Integer, Evaluator> loads = new LinkedHashMap<>();
        if (analysis.getLoads().isEmpty() == analysis.getFloorLoads().isEmpty()
                && !fields.symbols.diagnostics.isFlawed(analysis)) {
            fields.error(analysis, "give the lateral pattern as either 'loads' or 'floorLoads'");
        }
        for (Load load : analysis.getLoads()) {
            Evaluator value = fields.real(load, "value", Dimension.FORCE);
            Consumer<String> complain = message -> fields.error(load, message);
            fields.find(draft.nodeIndex, load.getName(), complain)
                    .ifPresent(node -> loads.put(free(node, complain), value));
        }
        List<Evaluator> floorLoads = fields.reals(analysis, "floorLoads", analysis.getFloorLoads(), Dimension.FORCE);
        if (!floorLoads.isEmpty()
                && fields.hasOneEach(
                        analysis,
                        "floorLoads",
                        floorLoads.size(),
                        Math.max(draft.floors.size() - 1, 0),
                        "floor above the ground")) {
            for (int storey = 0; storey < floorLoads.size(); storey++) {
                loads.put(
                        free(draft.floors.get(storey + 1), message -> fields.error(analysis, "floorLoads", message)),
                        floorLoads.get(storey));
            }
        }
        return loads;
    }

    /** The named node, or else the roof. Force control needs none, and then follows the highest loaded node. */
    private Optional<Integer> controlNode(Control control, boolean needed, Set<Integer> loaded) {
        Consumer<String> complain = message -> fields.error(control, "node", message);
        if (control.getNode() != null) {
            return fields.find(draft.nodeIndex, control.getNode(), complain).map(node -> free(node, complain));
        }
        if (!draft.floors.isEmpty()) {
            return Optional.of(free(draft.floors.get(draft.floors.size() - 1), complain));
        }
        if (needed) {
            complain.accept("name the node whose displacement is prescribed, or give the structure 'floors'");
        }
        return fields.present(loaded.stream()
                .max(Comparator.comparingDouble(
                        node -> draft.nodes.get(node).y().at(fields.symbols.means))));
    }

    private int free(int node, Consumer<String> complain) {
        if (draft.nodes.get(node).held()[Freedom.UX.ordinal()]) {
            complain.accept("a support holds " + draft.nodes.get(node).name() + " along x, so it cannot be pushed");
        }
        return node;
    }
}
