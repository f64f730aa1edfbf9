package org.betaframe.study.internal.analysis;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.betaframe.expression.Dimension;
import org.betaframe.expression.Evaluator;
import org.betaframe.expression.Spelling;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.NoEquilibriumException;
import org.betaframe.fe.NodalForce;
import org.betaframe.fe.analysis.Floors;
import org.betaframe.fe.analysis.LateralLoad;
import org.betaframe.model.LateralAnalysis;
import org.betaframe.model.Load;
import org.betaframe.model.SeismicAction;
import org.betaframe.model.Study;
import org.betaframe.structural.AnalysedFrame;
import org.betaframe.study.internal.action.SeismicActions;
import org.betaframe.study.internal.scope.Catalog;
import org.betaframe.study.internal.scope.Fields;
import org.betaframe.study.internal.structure.FrameDraft;
import org.betaframe.study.internal.structure.NodalForceCompiler;
import org.eclipse.emf.ecore.EObject;

/** Compiles the load pattern of a lateral analysis, and finds the node that it follows. */
final class LateralLoadCompiler {
    private static final List<String> FORMS = List.of("loads", "floorLoads", "pattern");
    private static final String MODE = "first-mode";
    private static final List<String> SHAPES = List.of("uniform", "triangular", MODE);

    private final LateralAnalysis analysis;
    private final AnalysisDraft whole;
    private final FrameDraft draft;
    private final Fields fields;
    private final Freedom direction;

    /** The components of {@code forces}. */
    private final List<NodalForceCompiler.Component> forces;

    LateralLoadCompiler(LateralAnalysis analysis, AnalysisDraft whole) {
        this.analysis = analysis;
        this.whole = whole;
        draft = whole.frame();
        fields = whole.fields();
        direction = whole.direction(analysis.getDirection());
        NodalForceCompiler compiler = new NodalForceCompiler(draft, fields);
        forces = compiler.compile(analysis.getForces());
        whole.subject()
                .ifPresent(on -> compiler.checkResisted(forces, on.structure().topology()));
    }

    /** @param control where the control node may be named */
    Function<double[], LateralLoad> compile(Optional<EObject> control) {
        if (!forces.isEmpty() && isShape()) {
            fields.error(
                    analysis,
                    "forces",
                    "a shape has no size to set these against; give the pattern as 'loads' or 'floorLoads'");
        }
        Map<Integer, Evaluator> loads = hasLoads() || forces.isEmpty() ? loads() : new LinkedHashMap<>();
        for (NodalForceCompiler.Component force : forces) {
            if (force.freedom() == direction) {
                loads.merge(
                        free(force.node(), message -> fields.error(force.source(), message)),
                        force.value(),
                        (one, other) -> slots -> one.at(slots) + other.at(slots));
            }
        }
        if (loads.isEmpty() && !hasLoads() && !forces.isEmpty()) {
            fields.error(
                    analysis,
                    "forces",
                    "none of them is along " + direction.axisName() + ", so there is no base shear; add 'loads'");
        }
        List<NodalForceCompiler.Component> others =
                forces.stream().filter(force -> force.freedom() != direction).toList();
        Optional<Integer> node = controlNode(control, loads.keySet());
        Floors floors = whole.floors();
        int nodeCount = draft.nodes.size();
        boolean isModal = loads.isEmpty();
        return slots -> {
            double[] pattern = isModal ? modalPattern(whole.subject().orElseThrow(), slots) : new double[nodeCount];
            loads.forEach((loaded, load) -> pattern[loaded] = load.at(slots));
            return new LateralLoad(
                    direction, pattern, node.orElseThrow(), floors, NodalForceCompiler.at(others, slots));
        };
    }

    /** As {@link #compile}, but an analysis without a pattern is pushed by one force at its control node. */
    Function<double[], LateralLoad> compileOrPushAt(EObject control) {
        if (hasLoads() || !forces.isEmpty()) {
            return compile(Optional.of(control));
        }
        Optional<Integer> node = controlNode(Optional.of(control), Set.of());
        Floors floors = whole.floors();
        double[] pattern = new double[draft.nodes.size()];
        node.ifPresent(pushed -> pattern[pushed] = 1);
        return slots -> new LateralLoad(direction, pattern, node.orElseThrow(), floors);
    }

    private boolean hasLoads() {
        return FORMS.stream().anyMatch(key -> Fields.has(analysis, key));
    }

    private boolean isShape() {
        String pattern = analysis.getPattern();
        return pattern != null
                && SHAPES.contains(pattern.toLowerCase(Locale.ROOT))
                && !whole.actions().byName.has(pattern);
    }

    /** The loads as forces and not as ratios. There may be none. */
    Function<double[], List<NodalForce>> forces() {
        if (isShape()) {
            fields.error(
                    analysis,
                    "pattern",
                    "a shape has no size; give 'loads' or 'floorLoads' as forces, or name an action");
        }
        Map<Integer, Evaluator> loads = new TreeMap<>(hasLoads() && !isShape() ? loads() : Map.of());
        return slots -> Stream.concat(
                        loads.entrySet().stream()
                                .map(load -> new NodalForce(
                                        load.getKey(),
                                        direction,
                                        load.getValue().at(slots))),
                        NodalForceCompiler.at(forces, slots).stream())
                .toList();
    }

    private double[] modalPattern(AnalysedFrame subject, double[] slots) {
        try {
            return LateralLoad.modalPattern(subject.frame(slots), subject.masses(slots), direction);
        } catch (NoEquilibriumException unstable) {
            throw new IllegalArgumentException(
                    "it has no first mode, since " + subject.structure().explain(unstable), unstable);
        }
    }

    /** The action that the pattern names, if it names one without errors. */
    Optional<SeismicActions.Compiled> action() {
        SeismicActions actions = whole.actions();
        return Optional.ofNullable(analysis.getPattern())
                .flatMap(actions.byName::get)
                .flatMap(action -> actions.compile(action, fields));
    }

    private Map<Integer, Evaluator> loads() {
        Map<Integer, Evaluator> loads = new LinkedHashMap<>();
        if (FORMS.stream().filter(key -> Fields.has(analysis, key)).count() != 1
                && !fields.symbols.diagnostics.isFlawed(analysis)) {
            fields.error(analysis, "give the lateral pattern as exactly one of 'loads', 'floorLoads' and 'pattern'");
        }
        for (Load load : analysis.getLoads()) {
            Evaluator value = fields.real(load, "value", Dimension.FORCE);
            Consumer<String> complain = message -> fields.error(load, message);
            fields.find(draft.nodeIndex, load.getName(), complain)
                    .ifPresent(node -> loads.put(free(node, complain), value));
        }
        String key = analysis.getPattern() == null ? "floorLoads" : "pattern";
        List<Evaluator> floorLoads = analysis.getPattern() == null
                ? fields.reals(analysis, key, analysis.getFloorLoads(), Dimension.FORCE)
                : named(analysis.getPattern());
        if (!floorLoads.isEmpty()
                && fields.hasOneEach(
                        analysis,
                        key,
                        floorLoads.size(),
                        Math.max(draft.floors.size() - 1, 0),
                        "floor above the ground")) {
            warnOfCornerLoads(key);
            for (int storey = 0; storey < floorLoads.size(); storey++) {
                loads.put(
                        free(draft.floors.get(storey + 1), message -> fields.error(analysis, key, message)),
                        floorLoads.get(storey));
            }
        }
        return loads;
    }

    /** The floors of a building in short form are followed at a corner unless the study names others. */
    private void warnOfCornerLoads(String key) {
        int roof = draft.floors.get(draft.floors.size() - 1);
        if (analysis.eContainer() instanceof Study study
                && study.getStructure().getFloors().isEmpty()
                && draft.centres.getOrDefault(roof, roof) != roof) {
            fields.symbols.diagnostics.warning(
                    analysis,
                    key,
                    "these loads act at a corner of each rigid floor, so they twist the building; take the pattern first-mode, or give the structure 'floors' at the centres, as in [N0_0_0, M1, M2]");
        }
    }

    private List<Evaluator> named(String pattern) {
        Catalog<SeismicAction> actions = whole.actions().byName;
        if (actions.has(pattern)) {
            return action().map(SeismicActions::forces).orElse(List.of());
        }
        String shape = pattern.toLowerCase(Locale.ROOT);
        if (!SHAPES.contains(shape)) {
            fields.error(
                    analysis,
                    "pattern",
                    "'" + pattern + "' is neither a shape nor an action"
                            + Spelling.hint(
                                    pattern,
                                    Stream.concat(SHAPES.stream(), actions.names().stream())
                                            .toList()));
            return List.of();
        }
        if (shape.equals(MODE)) {
            whole.needMass(direction);
            return List.of();
        }
        if (draft.floors.size() < 2) {
            fields.error(analysis, "pattern", "it needs 'floors' in the structure");
            return List.of();
        }
        Evaluator ground = draft.nodes.get(draft.floors.get(0)).height();
        return draft.floors.stream()
                .skip(1)
                .map(node -> draft.nodes.get(node).height())
                .<Evaluator>map(level ->
                        shape.equals("uniform") ? new Evaluator.Fixed(1) : slots -> level.at(slots) - ground.at(slots))
                .toList();
    }

    /** The named node, or else the roof. Force control needs none, and then follows the highest loaded node. */
    private Optional<Integer> controlNode(Optional<EObject> control, Set<Integer> loaded) {
        Consumer<String> complain = message -> control.ifPresentOrElse(
                given -> fields.error(given, "node", message), () -> fields.error(analysis, message));
        Optional<String> named =
                control.filter(given -> Fields.has(given, "node")).flatMap(given -> fields.text(given, "node"));
        if (named.isPresent()) {
            return fields.find(draft.nodeIndex, named.get(), complain).map(node -> free(node, complain));
        }
        if (!draft.floors.isEmpty()) {
            return Optional.of(free(draft.floors.get(draft.floors.size() - 1), complain));
        }
        if (control.filter(given -> Fields.has(given, "displacement") || Fields.has(given, "displacements"))
                        .isPresent()
                || loaded.isEmpty() && fields.isSound()) {
            complain.accept("name the node whose displacement is followed, or give the structure 'floors'");
        }
        return fields.present(loaded.stream()
                .max(Comparator.comparingDouble(
                        node -> draft.nodes.get(node).height().at(fields.symbols.means))));
    }

    private int free(int node, Consumer<String> complain) {
        return whole.movable(node, direction, complain);
    }
}
