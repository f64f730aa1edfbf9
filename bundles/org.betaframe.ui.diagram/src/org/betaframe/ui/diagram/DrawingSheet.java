package org.betaframe.ui.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.api.result.Digits;
import org.betaframe.edit.PartAddress;
import org.betaframe.edit.StudySnapshot;
import org.betaframe.edit.frame.ConnectorEdits;
import org.betaframe.edit.frame.FrameEdits;
import org.betaframe.edit.frame.FramePartKind;
import org.betaframe.edit.frame.GridPosition;
import org.betaframe.expression.Dimension;
import org.betaframe.model.yaml.Problem;
import org.betaframe.study.preview.FrameSketch;
import org.betaframe.ui.forms.EditingSession;
import org.eclipse.draw2d.geometry.Insets;
import org.eclipse.draw2d.geometry.Point;

/**
 * What the drawing shows, and where. Zooming changes the scale from the frame's lengths to pixels and not the figures, so
 * symbols and text keep their size.
 */
final class DrawingSheet {
    private static final Insets MARGIN = new Insets(60, 100, 90, 70);

    /** A point snaps to a node's grid line within this many pixels. */
    private static final int MAGNET = 5;

    final EditingSession session;
    Viewpoint viewpoint = Viewpoint.PLANE;
    double grid = 1;
    boolean snaps = true;
    boolean showsNames = true;

    private StudySnapshot snapshot;
    private final Map<String, FrameSketch.Joint> joints = new LinkedHashMap<>();
    private final Map<String, FrameSketch.Span> members = new LinkedHashMap<>();
    private final Map<String, List<FrameSketch.Span>> membersAt = new HashMap<>();
    private final Map<PartAddress, FrameSketch.Connector> connectors = new HashMap<>();
    private final Set<String> heldEnds = new HashSet<>();
    private FrameSketch shown = new FrameSketch(2, List.of(), List.of(), List.of(), List.of(), List.of(), List.of());
    private NodeSpacing spacing = new NodeSpacing(List.of(), joint -> new Point());
    private double scale = 1;
    private double originX;
    private double originY;

    DrawingSheet(EditingSession session) {
        this.session = session;
        snapshot = session.snapshot();
    }

    /** Takes the study as it is now, and of its frame what the viewpoint shows. */
    void update() {
        snapshot = session.snapshot();
        shown = snapshot.frame().within(viewpoint::shows);
        Stream.of(joints, members, membersAt, connectors).forEach(Map::clear);
        shown.joints().forEach(joint -> joints.put(joint.name(), joint));
        for (FrameSketch.Span member : shown.members()) {
            members.put(member.name(), member);
            Stream.of(member.start().name(), member.end().name())
                    .distinct()
                    .forEach(node -> membersAt
                            .computeIfAbsent(node, key -> new ArrayList<>())
                            .add(member));
        }
        shown.springs().forEach(spring -> connectors.put(FramePartKind.SPRING.named(spring.name()), spring));
        shown.dampers().forEach(damper -> connectors.put(FramePartKind.DAMPER.named(damper.name()), damper));
    }

    /** Finds the room for the symbols at the present scale. */
    void measure() {
        spacing = new NodeSpacing(shown.joints(), this::pixel);
        heldEnds.clear();
        connectors
                .values()
                .forEach(connector ->
                        ConnectorSymbols.heldEnd(this, connector).ifPresent(joint -> heldEnds.add(joint.name())));
    }

    NodeSpacing spacing() {
        return spacing;
    }

    /** The pixels from a node's centre at which its members end: at its rim, or beyond the sign of a spring that holds the member. */
    int memberGap(FrameSketch.Joint joint) {
        int radius = spacing.radius(joint);
        return radius + (heldEnds.contains(joint.name()) ? 2 * ConnectorSymbols.size(radius) : 0);
    }

    List<FrameSketch.Span> membersAt(String node) {
        return membersAt.getOrDefault(node, List.of());
    }

    FrameSketch.Connector connector(PartAddress part) {
        return Objects.requireNonNull(connectors.get(part));
    }

    ConnectorEdits connectorEdits() {
        return new ConnectorEdits(snapshot);
    }

    FrameSketch shown() {
        return shown;
    }

    FrameSketch.Joint joint(String name) {
        return Objects.requireNonNull(joints.get(name));
    }

    FrameSketch.Span member(String name) {
        return Objects.requireNonNull(members.get(name));
    }

    /** Empty for a member that has just been deleted, whose edit part is still there. */
    Optional<FrameSketch.Span> findMember(String name) {
        return Optional.ofNullable(members.get(name));
    }

    FrameEdits edits() {
        return new FrameEdits(snapshot);
    }

    String unit(Dimension dimension) {
        return snapshot.preview().units().symbol(dimension);
    }

    /** The problems of a part, and for a member or a panel of the short form those of its group. */
    List<Problem> problems(PartAddress part) {
        OptionalInt filled = part.parent().equals(FramePartKind.INFILL.list())
                ? shown.infill(part.name()).orElseThrow().group()
                : OptionalInt.empty();
        if (filled.isPresent()) {
            return session.problemsOf(PartAddress.of(
                    snapshot.study().getStructure().getFrame().getInfills().get(filled.getAsInt())));
        }
        boolean isOfGroup = part.parent().equals(FramePartKind.MEMBER.list())
                && member(part.name()).isGenerated();
        return session.problemsOf(
                isOfGroup
                        ? PartAddress.of(GridPosition.of(part.name())
                                .group(snapshot.study().getStructure().getFrame()))
                        : part);
    }

    double scale() {
        return scale;
    }

    Point pixel(double[] seen) {
        return new Point((int) Math.round(originX + scale * seen[0]), (int) Math.round(originY - scale * seen[1]));
    }

    Point pixel(FrameSketch.Joint joint) {
        return pixel(viewpoint.project(joint.place()));
    }

    double[] seen(Point pixel) {
        return new double[] {(pixel.x - originX) / scale, (originY - pixel.y) / scale};
    }

    /** The distinct coordinates of the nodes, without the floors' centres. The direction is 0 to the right and 1 up. */
    double[] lines(int direction) {
        Set<String> centres = shown.centres();
        return joints.values().stream()
                .filter(joint -> !centres.contains(joint.name()))
                .mapToDouble(joint -> viewpoint.project(joint.place())[direction])
                .sorted()
                .distinct()
                .toArray();
    }

    /**
     * Snaps a point to the line of a node that is near, and else to the grid. With snapping off, rounds it to the
     * digits that a pixel can tell.
     */
    double[] snapped(double[] seen) {
        double step = snaps ? grid : Math.pow(10, Math.floor(Math.log10(1 / scale)));
        return IntStream.range(0, 2)
                .mapToDouble(direction -> Arrays.stream(lines(direction))
                        .filter(line -> snaps && Math.abs(line - seen[direction]) * scale <= MAGNET)
                        .findFirst()
                        .orElse(Math.rint(seen[direction] / step) * step))
                .toArray();
    }

    String describe(double[] seen) {
        return "xyz".charAt(viewpoint.across()) + " = " + Digits.of(seen[0] + 0.0) + ", " + "xyz".charAt(viewpoint.up())
                + " = " + Digits.of(seen[1] + 0.0) + " " + unit(Dimension.LENGTH);
    }

    /**
     * Scales and centres the frame in a window. A frame of fewer than two nodes gets a sheet of 12 by 8 m to draw on.
     */
    void fit(int width, int height) {
        double metre = 1 / snapshot.preview().units().size(Dimension.LENGTH);
        double[] low = new double[2];
        double[] size = new double[2];
        for (int direction = 0; direction < 2; direction++) {
            double[] lines = lines(direction);
            low[direction] = lines.length == 0 ? 0 : lines[0];
            size[direction] = lines.length < 2 ? (12 - 4 * direction) * metre : lines[lines.length - 1] - lines[0];
        }
        double room = Math.max(width - MARGIN.getWidth(), 50);
        double headroom = Math.max(height - MARGIN.getHeight(), 50);
        scale = Math.min(room / size[0], headroom / size[1]);
        originX = MARGIN.left + (room - scale * size[0]) / 2 - scale * low[0];
        originY = MARGIN.top + (headroom + scale * size[1]) / 2 + scale * low[1];
    }

    /** Zooms about a centre, whose pixel stays where it is. */
    void zoom(double factor, Point centre) {
        double span = Math.max(
                grid,
                Arrays.stream(new int[] {0, 1})
                        .mapToObj(this::lines)
                        .flatMapToDouble(Arrays::stream)
                        .map(Math::abs)
                        .max()
                        .orElse(0));
        if (factor > 1 ? scale * span < 20_000 : scale * span > 10) {
            scale *= factor;
            originX = centre.x + factor * (originX - centre.x);
            originY = centre.y + factor * (originY - centre.y);
        }
    }

    void pan(int right, int down) {
        originX += right;
        originY += down;
    }
}
