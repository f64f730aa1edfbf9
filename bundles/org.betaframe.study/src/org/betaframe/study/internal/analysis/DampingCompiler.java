package org.betaframe.study.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.betaframe.expression.Dimension;
import org.betaframe.expression.Evaluator;
import org.betaframe.fe.Space;
import org.betaframe.fe.analysis.Damping;
import org.betaframe.fe.analysis.Modes;
import org.betaframe.model.DampingGroup;
import org.betaframe.model.Rayleigh;
import org.betaframe.model.RayleighTerms;
import org.betaframe.model.TimeHistoryAnalysis;
import org.betaframe.study.internal.scope.Catalog;
import org.betaframe.study.internal.scope.Fields;
import org.betaframe.study.internal.structure.FrameDraft;
import org.eclipse.emf.ecore.EObject;

/** Compiles the {@code damping} of a time history. */
record DampingCompiler(AnalysisDraft draft, Fields fields) {
    private static final List<Integer> USUAL_MODES = List.of(1, 3);

    /** A building has three modes, two of sway and one of twist, for each of a plane frame. */
    private static final List<Integer> USUAL_MODES_IN_SPACE = List.of(1, 7);

    private static final List<String> RAYLEIGH_KEYS = List.of("mass", "stiffness", "ratio", "modes", "tangent");
    private static final Damping.Factors NONE = new Damping.Factors(0, 0);

    Function<double[], Damping> compile(TimeHistoryAnalysis analysis) {
        Rayleigh given = analysis.getDamping();
        if (given == null) {
            fields.symbols.diagnostics.warning(
                    analysis,
                    "it has no 'damping', so nothing but yielding takes energy out; {ratio: 0.05} is usual for concrete");
            return slots -> NONE;
        }
        fields.include(given);
        List<Evaluator> modal = modal(given);
        boolean isPlain = given.getGroups().isEmpty() && modal.isEmpty();
        Function<double[], Damping.Rayleigh> whole =
                isPlain || RAYLEIGH_KEYS.stream().anyMatch(key -> Fields.has(given, key))
                        ? rayleigh(given)
                        : slots -> NONE;
        if (isPlain && stiffness(given) == Damping.Stiffness.INITIAL) {
            return whole::apply;
        }
        List<Function<double[], Damping.Group>> groups =
                new ArrayList<>(List.of(group(whole, stiffness(given), Optional.empty())));
        given.getGroups().forEach(group -> groups.add(group(rayleigh(group), stiffness(group), parts(group))));
        return slots -> new Damping.Combined(
                groups.stream().map(group -> group.apply(slots)).toList(),
                modal.stream().map(ratio -> ratio.at(slots)).toList());
    }

    private static Function<double[], Damping.Group> group(
            Function<double[], Damping.Rayleigh> rayleigh, Damping.Stiffness stiffness, Optional<Damping.Parts> parts) {
        return slots -> new Damping.Group(rayleigh.apply(slots), stiffness, parts);
    }

    private Damping.Stiffness stiffness(RayleighTerms given) {
        // The initial stiffness of an rc member is uncracked, and would go on damping its hinges and its shear cracks.
        if (!given.isSetTangent() && draft.hasRcMembers()) {
            return Damping.Stiffness.COMMITTED;
        }
        return switch (given.getTangent()) {
            case INITIAL -> Damping.Stiffness.INITIAL;
            case COMMITTED -> Damping.Stiffness.COMMITTED;
            case CURRENT -> Damping.Stiffness.CURRENT;
        };
    }

    private Function<double[], Damping.Rayleigh> rayleigh(RayleighTerms given) {
        fields.include(given);
        boolean byRatio = Fields.has(given, "ratio");
        if (fields.isSound()
                && (byRatio == (Fields.has(given, "mass") || Fields.has(given, "stiffness"))
                        || !byRatio && Fields.has(given, "modes"))) {
            fields.error(given, "give either {mass, stiffness} or {ratio, modes}");
        }
        if (!byRatio) {
            Evaluator mass = fields.number(given, "mass", 0);
            Evaluator stiffness =
                    fields.optional(given, "stiffness", Dimension.TIME).orElse(new Evaluator.Fixed(0));
            return slots -> new Damping.Factors(mass.at(slots), stiffness.at(slots));
        }
        Evaluator ratio = fields.real(given, "ratio", Dimension.NONE);
        List<Integer> usual = draft.frame().space == Space.PLANE ? USUAL_MODES : USUAL_MODES_IN_SPACE;
        List<Integer> modes = given.getModes().isEmpty() ? usual : modes(given);
        return slots -> new Damping.Ratio(ratio.at(slots), modes.get(0), modes.get(modes.size() - 1));
    }

    private List<Integer> modes(RayleighTerms given) {
        Fields fixed = Fields.fixed(fields.symbols);
        double[] numbers = Fields.at(fixed.reals(given, "modes", given.getModes(), Dimension.NONE), draft.means());
        List<Integer> modes =
                Arrays.stream(numbers).mapToObj(number -> (int) number).toList();
        if (!fixed.isSound()
                || numbers.length > 2
                || !Arrays.stream(numbers)
                        .allMatch(number ->
                                number >= 1 && number <= AnalysisDraft.MOST_MODES && number == Math.rint(number))) {
            fields.error(given, "modes", "give one or two numbers of modes, counted from 1");
            return USUAL_MODES;
        }
        needModes(given, "modes", Collections.max(modes));
        return modes;
    }

    private void needModes(EObject owner, String key, int wanted) {
        draft.modesAtMeans(wanted)
                .map(Modes::count)
                .filter(count -> count < wanted)
                .ifPresent(count -> fields.error(
                        owner,
                        key,
                        "the structure's masses give it only " + count + (count == 1 ? " mode" : " modes")));
    }

    /** The ratio of each mode. The last one that is given serves up to the {@code count}. */
    private List<Evaluator> modal(Rayleigh given) {
        List<Evaluator> ratios = fields.reals(given, "modal", given.getModal(), Dimension.NONE);
        if (fields.isSound()
                && (ratios.isEmpty() ? Fields.has(given, "count") : ratios.size() > AnalysisDraft.MOST_MODES)) {
            fields.error(
                    given,
                    "'modal' takes from 1 to " + AnalysisDraft.MOST_MODES
                            + " ratios, and 'count' the number of modes that they serve");
        }
        if (ratios.isEmpty() || !fields.isSound()) {
            return ratios;
        }
        int count = fields.count(given, "count", ratios.size(), AnalysisDraft.MOST_MODES, ratios.size());
        needModes(given, Fields.has(given, "count") ? "count" : "modal", count);
        return IntStream.range(0, count)
                .mapToObj(mode -> ratios.get(Math.min(mode, ratios.size() - 1)))
                .toList();
    }

    private Optional<Damping.Parts> parts(DampingGroup group) {
        if (group.getNodes().isEmpty()
                && group.getMembers().isEmpty()
                && group.getSprings().isEmpty()) {
            return Optional.empty();
        }
        FrameDraft frame = draft.frame();
        Set<Integer> nodes = new TreeSet<>();
        group.getNodes()
                .forEach(name -> find(frame.nodeIndex, group, "nodes", name).ifPresent(nodes::add));
        Set<Integer> elements = new TreeSet<>();
        List<String> kept =
                draft.subject().map(on -> on.structure().memberNames()).orElse(List.of());
        // A member that the analysis removes takes its damping along, and the others close up.
        group.getMembers().stream()
                .filter(name -> find(frame.memberIndex, group, "members", name).isPresent() && kept.contains(name))
                .forEach(name -> elements.add(kept.indexOf(name)));
        group.getSprings()
                .forEach(name -> find(frame.springIndex, group, "springs", name)
                        .ifPresent(spring -> elements.add(kept.size() + spring)));
        return Optional.of(new Damping.Parts(nodes, elements));
    }

    private Optional<Integer> find(Catalog<Integer> catalog, DampingGroup group, String key, String name) {
        return fields.find(catalog, name, message -> fields.error(group, key, message));
    }
}
