package org.betaframe.study.internal.structure;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.expression.Dimension;
import org.betaframe.expression.Evaluator;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.Space;
import org.betaframe.fe.section.CrossSection;
import org.betaframe.model.Flag;
import org.betaframe.model.MemberGroup;
import org.betaframe.model.RegularFrame;
import org.betaframe.model.Restraint;
import org.betaframe.structural.Parametric;
import org.betaframe.study.internal.scope.Fields;
import org.betaframe.study.internal.scope.GridNames;

/**
 * Expands the short form of a regular frame or building. In a plane, node N2_0 is on level 2 and the first column
 * line, C2_0 is the column below it and B2_0 the beam to its right. In space each name has one more index, along y,
 * the beams are BX and BY, and M2 is the centre of the floor.
 */
final class RegularFrameCompiler {
    private final RegularFrame frame;
    private final FrameDraft draft;
    private final boolean isPlane;
    private final List<Evaluator> lines;
    private final List<Evaluator> rows;
    private final List<Evaluator> levels;

    /** A node of the grid. */
    private record Place(int level, int line, int row) {}

    RegularFrameCompiler(RegularFrame frame, FrameDraft draft) {
        this.frame = frame;
        this.draft = draft;
        isPlane = draft.space == Space.PLANE;
        lines = positions("bays", frame.getBays());
        rows = positions("baysY", frame.getBaysY());
        levels = positions("storeys", frame.getStoreys());
    }

    void expand() {
        Stream.of("beamsY", "rigidFloors", "eccentricity")
                .filter(key -> isPlane && Fields.has(frame, key))
                .forEach(key -> draft.shape.error(frame, key, "this is for a building, which 'baysY' makes"));
        for (int level = 0; level < levels.size(); level++) {
            floor(level).forEach(this::addNode);
            draft.floors.add(node(new Place(level, 0, 0)));
        }
        List<Evaluator> loads = byStorey(draft.properties, "beamLoads", frame.getBeamLoads(), Dimension.LINE_LOAD);
        List<Evaluator> masses = byStorey(draft.inertia, "floorMasses", frame.getFloorMasses(), Dimension.MASS);
        for (int level = 1; level < levels.size() && frame.getColumns() != null && frame.getBeams() != null; level++) {
            addMembers(level, loads.stream().skip(level - 1).limit(1).toList());
            addMass(level, masses.stream().skip(level - 1).findFirst());
        }
    }

    private List<Place> floor(int level) {
        return IntStream.range(0, lines.size() * rows.size())
                .mapToObj(index -> new Place(level, index / rows.size(), index % rows.size()))
                .toList();
    }

    private int node(Place place) {
        return (place.level * lines.size() + place.line) * rows.size() + place.row;
    }

    private String name(String prefix, Place place) {
        return GridNames.of(frame, prefix, place.level, place.line, place.row);
    }

    private void addNode(Place place) {
        int node = draft.addNode(
                name("N", place),
                frame,
                isPlane
                        ? List.of(lines.get(place.line), levels.get(place.level))
                        : List.of(lines.get(place.line), rows.get(place.row), levels.get(place.level)));
        if (place.level == 0) {
            draft.support(frame, node, frame.getBase().isEmpty() ? List.of(Restraint.FIXED) : frame.getBase());
        }
    }

    private void addMembers(int level, List<Evaluator> load) {
        for (Place place : floor(level)) {
            int[] ends = {node(new Place(level - 1, place.line, place.row)), node(place)};
            draft.addMember(
                    name("C", place),
                    frame.getColumns(),
                    ends,
                    section(frame.getColumns(), level, place.line, lines.size(), "column line"),
                    true);
        }
        MemberGroup across = Objects.requireNonNullElse(frame.getBeamsY(), frame.getBeams());
        for (Place place : floor(level)) {
            if (place.line + 1 < lines.size()) {
                int[] ends = {node(place), node(new Place(level, place.line + 1, place.row))};
                draft.addMember(
                                name(isPlane ? "B" : "BX", place),
                                frame.getBeams(),
                                ends,
                                section(frame.getBeams(), level, place.line, lines.size() - 1, "bay"),
                                false)
                        .loads()
                        .addAll(load);
            }
            if (place.row + 1 < rows.size()) {
                int[] ends = {node(place), node(place) + 1};
                draft.addMember(
                                name("BY", place),
                                across,
                                ends,
                                section(across, level, place.row, rows.size() - 1, "bay along y"),
                                false)
                        .loads()
                        .addAll(load);
            }
        }
    }

    private void addMass(int level, Optional<Evaluator> mass) {
        List<Place> floor = floor(level);
        if (isPlane || frame.isSetRigidFloors() && frame.getRigidFloors() == Flag.NO) {
            if (!isPlane && Fields.has(frame, "eccentricity")) {
                draft.shape.error(
                        frame, "eccentricity", "it moves the centre of a rigid floor, and these are not rigid");
            }
            mass.ifPresent(whole -> floor.forEach(place -> draft.space
                    .horizontal()
                    .forEach(direction ->
                            draft.nodes.get(node(place)).addMass(direction, whole.times(1.0 / floor.size())))));
            return;
        }
        Evaluator width = lines.get(lines.size() - 1);
        Evaluator depth = rows.get(rows.size() - 1);
        List<Evaluator> given = draft.shape.reals(frame, "eccentricity", frame.getEccentricity(), Dimension.LENGTH);
        List<Evaluator> offset =
                !given.isEmpty() && draft.shape.hasOneEach(frame, "eccentricity", given.size(), 2, "of x and y")
                        ? given
                        : Collections.nCopies(2, new Evaluator.Fixed(0));
        int centre = draft.addNode(
                "M" + level,
                frame,
                List.of(
                        slots -> width.at(slots) / 2 + offset.get(0).at(slots),
                        slots -> depth.at(slots) / 2 + offset.get(1).at(slots),
                        levels.get(level)));
        floor.forEach(place -> draft.centres.put(node(place), centre));
        mass.ifPresent(whole -> {
            draft.space
                    .horizontal()
                    .forEach(direction -> draft.nodes.get(centre).addMass(direction, whole));
            draft.nodes
                    .get(centre)
                    .addMass(
                            Freedom.RZ,
                            slots -> whole.at(slots)
                                    * (Math.pow(width.at(slots), 2) + Math.pow(depth.at(slots), 2))
                                    / 12);
        });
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

    private Optional<Parametric<CrossSection>> section(
            MemberGroup group, int level, int position, int positions, String each) {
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
        return draft.properties.hasOneEach(
                        group,
                        key,
                        names.size(),
                        byStorey ? frame.getStoreys().size() : positions,
                        byStorey ? "storey" : each)
                ? draft.section(group, key, names.get(byStorey ? level - 1 : position))
                : Optional.empty();
    }
}
