package org.betaframe.study.internal.structure;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.betaframe.expression.Dimension;
import org.betaframe.expression.Evaluator;
import org.betaframe.fe.Frame;
import org.betaframe.fe.Space;
import org.betaframe.members.ErrorFactor;
import org.betaframe.members.Overrides;
import org.betaframe.members.masonry.InfillPanel;
import org.betaframe.members.masonry.MasonryGrade;
import org.betaframe.model.InfillGroup;
import org.betaframe.model.InfillSettings;
import org.betaframe.model.MasonryMaterial;
import org.betaframe.model.RegularFrame;
import org.betaframe.model.Structure;
import org.betaframe.structural.Parametric;
import org.betaframe.study.internal.scope.Fields;
import org.betaframe.study.internal.scope.FilledBay;
import org.betaframe.study.internal.scope.OverrideCompiler;

/** Reads the {@code infills} of a structure and of its short form, once the draft has all other elements. */
record InfillCompiler(Structure structure, FrameDraft draft) {

    void read() {
        double[][] coordinates = draft.coordinates(draft.shape.symbols.means);
        Set<String> taken = new HashSet<>(draft.memberIndex.names());
        draft.connectors().forEach(connector -> taken.add(connector.name()));
        RegularFrame frame = structure.getFrame();
        if (frame != null) {
            for (InfillGroup group : frame.getInfills()) {
                Stream.of("direction", "lines")
                        .filter(key -> draft.space == Space.PLANE && Fields.has(group, key))
                        .forEach(key ->
                                draft.properties.error(group, key, "this is for a building, which 'baysY' makes"));
            }
            FilledBay.of(frame, draft.properties::error)
                    .forEach((name, bay) -> add(name, bay.group(), bay.corners(frame), coordinates, taken));
        }
        structure.getInfills().forEach(infill -> add(infill.getName(), infill, infill.getNodes(), coordinates, taken));
    }

    /** The panels' models by their names. */
    Map<String, InfillPanel> atMeans(Parametric<Frame> compiled) {
        double[] means = draft.shape.symbols.means;
        Frame frame = compiled.build(means);
        Map<String, InfillPanel> panels = new LinkedHashMap<>();
        draft.infills.forEach(
                infill -> panels.put(infill.name(), infill.panel(means, frame.coordinates(), frame.members())));
        return Collections.unmodifiableMap(panels);
    }

    private void add(
            String name, InfillSettings settings, List<String> corners, double[][] coordinates, Set<String> taken) {
        Fields fields = draft.properties;
        if (!taken.add(name)) {
            fields.error(
                    settings,
                    "another element has this name, " + name
                            + "; members, springs, dampers and panels share their names");
        }
        if (draft.materials.isOtherThan(MasonryMaterial.class, settings.getMasonry())) {
            fields.error(
                    settings, "masonry", "it needs a material of the type masonry, such as {type: masonry, fm: 4 MPa}");
        }
        Evaluator thickness = fields.real(settings, "thickness", Dimension.LENGTH);
        Function<double[], MasonryGrade> masonry = draft.materials.masonry(fields, settings, "masonry");
        List<Evaluator> opening = Stream.ofNullable(settings.getOpening())
                .flatMap(given -> Stream.of("width", "height").map(key -> fields.real(given, key, Dimension.LENGTH)))
                .toList();
        Function<double[], Overrides> overrides =
                new OverrideCompiler(fields, InfillPanel.QUANTITIES).compile(settings.getOverrides());
        Evaluator error = fields.symbols.errorVariables.factor(ErrorFactor.INFILL_STRENGTH, name, fields);
        fields.present(bay(settings, corners, coordinates))
                .ifPresent(bay -> draft.infills.add(
                        new InfillDraft(name, settings, bay, thickness, masonry, opening, overrides, error)));
    }

    private Optional<Bay> bay(InfillSettings settings, List<String> corners, double[][] coordinates) {
        boolean isFlawed = draft.shape.symbols.diagnostics.isFlawed(settings);
        int[] nodes = draft.nodesOf(settings, corners);
        if (corners.size() != 4 || Set.copyOf(corners).size() != 4) {
            if (!isFlawed) {
                draft.shape.error(settings, "nodes", "a panel has four different nodes, which are its corners");
            }
            return Optional.empty();
        }
        try {
            return nodes.length == 4 ? Optional.of(Bay.of(nodes, draft, coordinates)) : Optional.empty();
        } catch (IllegalArgumentException noBay) {
            // A node or a member with errors may be the cause, and has its own message.
            if (draft.shape.isSound()) {
                draft.properties.error(settings, "nodes", noBay.getMessage());
            }
            return Optional.empty();
        }
    }
}
