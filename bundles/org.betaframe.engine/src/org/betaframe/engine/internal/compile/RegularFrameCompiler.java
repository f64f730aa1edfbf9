package org.betaframe.engine.internal.compile;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.engine.internal.plan.Recipe;
import org.betaframe.expression.Dimension;
import org.betaframe.expression.Evaluator;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.section.CrossSection;
import org.betaframe.model.MemberGroup;
import org.betaframe.model.RegularFrame;
import org.betaframe.model.Restraint;

/**
 * Expands the short form of a regular frame. Node N2_0 is on level 2 and the first column line, C2_0 is the column
 * below it and B2_0 the beam to its right.
 */
record RegularFrameCompiler(RegularFrame frame, FrameDraft draft) {
    void expand() {
        List<Evaluator> lines = positions("bays", frame.getBays());
        List<Evaluator> levels = positions("storeys", frame.getStoreys());
        for (int level = 0; level < levels.size(); level++) {
            for (int line = 0; line < lines.size(); line++) {
                int node = draft.addNode("N" + level + "_" + line, frame, lines.get(line), levels.get(level));
                if (level == 0) {
                    draft.support(node, frame.getBase().isEmpty() ? List.of(Restraint.FIXED) : frame.getBase());
                }
            }
            draft.floors.add(node(level, 0));
        }
        List<Evaluator> loads = byStorey(draft.properties, "beamLoads", frame.getBeamLoads(), Dimension.LINE_LOAD);
        List<Evaluator> masses = byStorey(draft.inertia, "floorMasses", frame.getFloorMasses(), Dimension.MASS);
        if (frame.getColumns() == null || frame.getBeams() == null) {
            return;
        }
        for (int level = 1; level < levels.size(); level++) {
            for (int line = 0; line < lines.size(); line++) {
                addMember("C", frame.getColumns(), level, line, new int[] {node(level - 1, line), node(level, line)});
                if (!masses.isEmpty()) {
                    draft.nodes
                            .get(node(level, line))
                            .addMass(Freedom.UX, masses.get(level - 1).times(1.0 / lines.size()));
                }
            }
            for (int bay = 0; bay + 1 < lines.size(); bay++) {
                FrameDraft.MemberDraft beam = addMember(
                        "B", frame.getBeams(), level, bay, new int[] {node(level, bay), node(level, bay + 1)});
                if (!loads.isEmpty()) {
                    beam.loads().add(loads.get(level - 1));
                }
            }
        }
    }

    private int node(int level, int line) {
        return level * (frame.getBays().size() + 1) + line;
    }

    /** Zero, then the running sums of the spans. A span that is not positive gives NaN, which no frame accepts. */
    private List<Evaluator> positions(String key, List<String> texts) {
        List<Evaluator> spans = draft.shape.reals(frame, key, texts, Dimension.LENGTH);
        if (spans.stream().anyMatch(span -> span.at(draft.shape.symbols.means) <= 0)) {
            draft.shape.error(frame, key, "each must be a positive length");
        }
        return IntStream.rangeClosed(0, spans.size())
                .<Evaluator>mapToObj(count -> slots -> {
                    double position = 0;
                    for (int index = 0; index < count; index++) {
                        double span = spans.get(index).at(slots);
                        position += span > 0 ? span : Double.NaN;
                    }
                    return position;
                })
                .toList();
    }

    private List<Evaluator> byStorey(Fields fields, String key, List<String> texts, Dimension dimension) {
        List<Evaluator> values = fields.reals(frame, key, texts, dimension);
        return values.isEmpty()
                        || fields.hasOneEach(
                                frame, key, values.size(), frame.getStoreys().size(), "storey")
                ? values
                : List.of();
    }

    private FrameDraft.MemberDraft addMember(String prefix, MemberGroup group, int level, int position, int[] ends) {
        boolean isColumn = group == frame.getColumns();
        return draft.addMember(
                prefix + level + "_" + position, group, ends, section(group, level - 1, position, isColumn), isColumn);
    }

    private Optional<Recipe<CrossSection>> section(MemberGroup group, int storey, int position, boolean isColumn) {
        List<String> given = Stream.of("section", "sectionByStorey", "sectionByPosition")
                .filter(key -> Fields.has(group, key))
                .toList();
        if (given.size() != 1) {
            draft.properties.error(group, "give exactly one of section, sectionByStorey and sectionByPosition");
            return Optional.empty();
        }
        String key = given.get(0);
        if (key.equals("section")) {
            return draft.section(group, key, group.getSection());
        }
        boolean byStorey = key.equals("sectionByStorey");
        List<String> names = byStorey ? group.getSectionByStorey() : group.getSectionByPosition();
        int positions = frame.getBays().size() + (isColumn ? 1 : 0);
        boolean complete = byStorey
                ? draft.properties.hasOneEach(
                        group, key, names.size(), frame.getStoreys().size(), "storey")
                : draft.properties.hasOneEach(group, key, names.size(), positions, isColumn ? "column line" : "bay");
        return complete ? draft.section(group, key, names.get(byStorey ? storey : position)) : Optional.empty();
    }
}
