package org.betaframe.edit.frame;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.betaframe.edit.FormulaText;
import org.betaframe.edit.StudySnapshot;
import org.betaframe.model.Direction;
import org.betaframe.model.MemberGroup;
import org.betaframe.model.ModelPackage;
import org.betaframe.model.RegularFrame;
import org.betaframe.model.Study;
import org.betaframe.model.yaml.YamlNotation;
import org.betaframe.study.preview.FrameSketch;
import org.eclipse.emf.ecore.EAttribute;

/** The changes that a regular frame can take and stay one: whole grid lines move, and the last ones go. */
public record RegularFrameEdits(StudySnapshot snapshot) {
    /** The lists of spans along each axis. */
    public static List<EAttribute> spans(int dimension) {
        return dimension == 2
                ? List.of(ModelPackage.Literals.REGULAR_FRAME__BAYS, ModelPackage.Literals.REGULAR_FRAME__STOREYS)
                : List.of(
                        ModelPackage.Literals.REGULAR_FRAME__BAYS,
                        ModelPackage.Literals.REGULAR_FRAME__BAYS_Y,
                        ModelPackage.Literals.REGULAR_FRAME__STOREYS);
    }

    private int dimension() {
        return snapshot.frame().dimension();
    }

    private List<FrameSketch.Joint> grid() {
        return snapshot.frame().joints().stream()
                .filter(joint ->
                        joint.isGenerated() && !GridPosition.of(joint.name()).isCentre())
                .toList();
    }

    private int line(String node, int axis) {
        return GridPosition.of(node).along(axis, dimension());
    }

    private Set<Integer> lines(Set<String> nodes, int axis) {
        return nodes.stream().map(node -> line(node, axis)).collect(Collectors.toSet());
    }

    /** Whether these nodes are all that their grid lines across an axis have. */
    private boolean fill(Set<String> nodes, int axis) {
        Set<Integer> lines = lines(nodes, axis);
        return grid().stream()
                .allMatch(joint -> nodes.contains(joint.name()) == lines.contains(line(joint.name(), axis)));
    }

    /** Whether {@link #moveLines} moves no other nodes than these. */
    boolean moveAlone(Set<String> nodes, double[] shift) {
        return IntStream.range(0, shift.length).allMatch(axis -> shift[axis] == 0 || fill(nodes, axis));
    }

    /**
     * The change that shifts these nodes' whole grid lines. It is empty if the first line would move, which is the
     * origin, or if a line would reach its neighbour.
     */
    Optional<Consumer<Study>> moveLines(Set<String> nodes, double[] shift) {
        FormulaText formulas = new FormulaText(snapshot.preview().units());
        Consumer<Study> change = study -> {};
        for (int axis = 0; axis < shift.length; axis++) {
            Set<Integer> moved = lines(nodes, axis);
            double[] positions = positions(axis);
            if (shift[axis] != 0
                    && (moved.contains(0)
                            || nodes.stream()
                                    .anyMatch(node -> GridPosition.of(node).isCentre()))) {
                return Optional.empty();
            }
            for (int span = 0; span + 1 < positions.length; span++) {
                double growth = shift[axis] * ((moved.contains(span + 1) ? 1 : 0) - (moved.contains(span) ? 1 : 0));
                if (!(positions[span + 1] - positions[span] + growth > 1e-9 * positions[span + 1])) {
                    return Optional.empty();
                }
                int index = span;
                EAttribute feature = spans(dimension()).get(axis);
                change = change.andThen(study -> {
                    List<Object> texts = YamlNotation.list(study.getStructure().getFrame(), feature);
                    texts.set(index, formulas.shifted(texts.get(index).toString(), growth));
                });
            }
        }
        return Optional.of(change);
    }

    private double[] positions(int axis) {
        Map<Integer, Double> positions = new TreeMap<>();
        grid().forEach(joint ->
                positions.put(line(joint.name(), axis), joint.place().get(axis)));
        return positions.values().stream().mapToDouble(Double::doubleValue).toArray();
    }

    /**
     * The change that removes these nodes' grid lines. It is empty unless the nodes are the last grid lines across one
     * axis, and leave a span.
     */
    Optional<Consumer<Study>> dropLines(Set<String> nodes) {
        for (int axis = 0; axis < dimension() && !nodes.isEmpty(); axis++) {
            Set<Integer> lines = lines(nodes, axis);
            int kept = Collections.min(lines) - 1;
            if (kept > 0 && kept + 1 + lines.size() == positions(axis).length && fill(nodes, axis)) {
                int across = axis;
                return Optional.of(study -> shorten(study.getStructure().getFrame(), across, kept));
            }
        }
        return Optional.empty();
    }

    private void shorten(RegularFrame frame, int axis, int spans) {
        keep(YamlNotation.list(frame, spans(dimension()).get(axis)), spans);
        frame.getInfills().removeIf(group -> {
            Direction along = axis == 0 ? Direction.X : Direction.Y;
            if (axis == dimension() - 1) {
                return losesAll(group.getStoreys(), spans);
            }
            // The numbers of a group in both directions mean other bays too, so validation is left to point at them.
            return (dimension() == 2 || group.isSetDirection())
                    && (group.getDirection() == along
                            ? losesAll(group.getBays(), spans)
                            : losesAll(group.getLines(), spans + 1));
        });
        if (axis == dimension() - 1) {
            keep(frame.getBeamLoads(), spans);
            keep(frame.getFloorMasses(), spans);
            frame.eContents().forEach(group -> {
                if (group instanceof MemberGroup members) {
                    keep(members.getSectionByStorey(), spans);
                }
            });
        } else if (axis == 0) {
            keep(frame.getColumns().getSectionByPosition(), spans + 1);
            keep(frame.getBeams().getSectionByPosition(), spans);
        } else if (frame.getBeamsY() != null) {
            keep(frame.getBeamsY().getSectionByPosition(), spans);
        }
    }

    /** Takes the numbers beyond the last out of a list, and tells whether that empties it, since an empty list means all. */
    private static boolean losesAll(List<String> numbers, int last) {
        return numbers.removeIf(number -> number.matches("\\d{1,9}") && Integer.parseInt(number) > last)
                && numbers.isEmpty();
    }

    private static void keep(List<?> entries, int count) {
        while (entries.size() > count) {
            entries.remove(entries.size() - 1);
        }
    }
}
