package org.betaframe.study.internal.scope;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.betaframe.model.Direction;
import org.betaframe.model.InfillGroup;
import org.betaframe.model.RegularFrame;

/**
 * A bay that the short form of a regular frame fills with masonry.
 *
 * @param level of the floor above it
 * @param line of the column from which it runs along x or y, like the row
 */
public record FilledBay(InfillGroup group, int level, int line, int row, boolean isAlongY) {

    /**
     * The bays that a frame's {@code infills} name, by the names of their panels. A later entry replaces an earlier one in the same bay.
     * It follows from the study's text alone, as the frame's number of bays does.
     */
    public static Map<String, FilledBay> of(RegularFrame frame, Complaint complain) {
        Map<String, FilledBay> bays = new LinkedHashMap<>();
        boolean isPlane = frame.getBaysY().isEmpty();
        for (InfillGroup group : frame.getInfills()) {
            for (Direction direction : Direction.values()) {
                if (isPlane ? direction == Direction.X : !group.isSetDirection() || group.getDirection() == direction) {
                    boolean isAlongY = direction == Direction.Y;
                    int along = (isAlongY ? frame.getBaysY() : frame.getBays()).size();
                    int across = (isAlongY ? frame.getBays() : frame.getBaysY()).size() + 1;
                    int[] spans = chosen(group, "bays", group.getBays(), along, complain);
                    int[] lines = chosen(group, "lines", group.getLines(), across, complain);
                    for (int storey : chosen(
                            group,
                            "storeys",
                            group.getStoreys(),
                            frame.getStoreys().size(),
                            complain)) {
                        for (int place = 0; place < spans.length * lines.length; place++) {
                            int span = spans[place / lines.length];
                            int line = lines[place % lines.length];
                            FilledBay bay = new FilledBay(
                                    group, storey + 1, isAlongY ? line : span, isAlongY ? span : line, isAlongY);
                            bays.put(
                                    GridNames.of(
                                            frame,
                                            isPlane ? "W" : "W" + direction.name(),
                                            bay.level,
                                            bay.line,
                                            bay.row),
                                    bay);
                        }
                    }
                }
            }
        }
        return bays;
    }

    /** Takes an error in one key of a group. */
    public interface Complaint {
        void accept(InfillGroup group, String key, String message);
    }

    /** The places that a list names, counted from 0, or all if it is empty. */
    private static int[] chosen(InfillGroup group, String key, List<String> texts, int count, Complaint complain) {
        int[] places = IntStream.range(0, count)
                .filter(place -> texts.isEmpty() || texts.contains(Integer.toString(place + 1)))
                .toArray();
        if (places.length < Set.copyOf(texts).size()) {
            complain.accept(group, key, "each must be a plain whole number from 1 to " + count);
        }
        return places;
    }

    /** The names of the nodes at its corners. */
    public List<String> corners(RegularFrame frame) {
        return IntStream.range(0, 4)
                .mapToObj(corner -> GridNames.of(
                        frame,
                        "N",
                        level - 1 + corner / 2,
                        line + (isAlongY ? 0 : corner % 2),
                        row + (isAlongY ? corner % 2 : 0)))
                .toList();
    }
}
