package org.betaframe.structural.findings;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.betaframe.api.result.Digits;
import org.betaframe.api.result.FrameDrawing;
import org.betaframe.expression.Dimension;
import org.betaframe.expression.UnitSystem;
import org.betaframe.fe.Frame;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.Space;
import org.betaframe.fe.Topology;
import org.betaframe.fe.analysis.Failures;
import org.betaframe.fe.analysis.LoadPath;
import org.betaframe.fe.failure.FailureMode;
import org.betaframe.structural.AnalysedFrame;
import org.betaframe.structural.FramePlan;

/** Describes a frame for drawing. A space frame is seen obliquely, with y running back to the right. */
public record FramePicture(FramePlan structure, Frame frame, UnitSystem units) {
    private static final String AT_MEANS = "With every variable at its mean. ";

    /** A mode's largest movement is drawn as this part of the frame's size. */
    private static final double SHAPE_SIZE = 0.08;

    /** In a frame of more members, those that flexure governs get no label. */
    private static final int MOST_LABELLED = 70;

    public FramePicture(AnalysedFrame analysed, Frame frame) {
        this(analysed.structure(), frame, analysed.units());
    }

    public FrameDrawing unloaded() {
        return displaced(
                "The frame",
                new double[frame.coordinates().length][frame.space().dimension()]);
    }

    public FrameDrawing displaced(String title, double[][] translations) {
        return drawing(title, AT_MEANS + size(), units.symbol(Dimension.LENGTH), translations, List.of());
    }

    /** @param shape with a largest translation of one */
    public FrameDrawing shape(String title, double[][] shape) {
        double size = SHAPE_SIZE
                * IntStream.range(0, frame.space().dimension())
                        .mapToDouble(this::extent)
                        .max()
                        .orElseThrow();
        return drawing(
                title,
                "",
                "",
                Arrays.stream(shape)
                        .map(node ->
                                Arrays.stream(node).map(moved -> size * moved).toArray())
                        .toArray(double[][]::new),
                List.of());
    }

    public FrameDrawing after(String analysis, LoadPath result) {
        List<LoadPath.Yield> yields = result.yields();
        return drawing(
                "The frame at the end of " + analysis,
                AT_MEANS
                        + (yields.isEmpty()
                                ? "No section has yielded. "
                                : "A dot is a "
                                        + (structure.springNames().isEmpty()
                                                ? "section that"
                                                : "section or a spring that")
                                        + " has yielded, numbered in the order of yielding where there is room. ")
                        + size(),
                units.symbol(Dimension.LENGTH),
                result.translations(),
                IntStream.range(0, yields.size())
                        .mapToObj(index -> new FrameDrawing.Hinge(
                                yields.get(index).member(), yields.get(index).position(), index + 1))
                        .toList());
    }

    /** The members' modes and the order of their failures; empty for a frame that has neither. */
    public Optional<FrameDrawing> failures(String analysis, Failures failures, double[][] translations) {
        List<Failures.Event> events = failures.events();
        Map<Integer, FailureMode> modes = failures.modes();
        if (events.isEmpty() && modes.isEmpty()) {
            return Optional.empty();
        }
        FrameDrawing plain = displaced("Failures in " + analysis, translations);
        return Optional.of(new FrameDrawing(
                plain.title(),
                AT_MEANS
                        + (events.isEmpty()
                                ? "Nothing has failed."
                                : "A dot is a failure, numbered as in the table of their order.")
                        + (modes.isEmpty()
                                ? ""
                                : " The letters give the mode that governs a member: F for flexure, FS for shear after yielding, and S for shear."),
                plain.unit(),
                plain.joints(),
                plain.members(),
                IntStream.range(0, events.size())
                        .mapToObj(index -> new FrameDrawing.Hinge(
                                drawnIndex(events.get(index).element()),
                                events.get(index).position(),
                                index + 1))
                        .toList(),
                List.of(),
                plain.springs(),
                plain.dampers(),
                IntStream.range(0, plain.members().size())
                        .mapToObj(member -> Optional.ofNullable(modes.get(member))
                                .map(this::letters)
                                .orElse(""))
                        .toList(),
                plain.infills()));
    }

    /** A panel is two elements, and one part of a drawing. */
    private int drawnIndex(int element) {
        return element - Math.max(element - structure.firstStrut(0), 0) / 2;
    }

    private String letters(FailureMode mode) {
        return switch (mode) {
            case FLEXURE -> frame.members().size() <= MOST_LABELLED ? "F" : "";
            case FLEXURE_SHEAR -> "FS";
            case SHEAR -> "S";
        };
    }

    private double extent(int axis) {
        var range = Arrays.stream(frame.coordinates())
                .mapToDouble(node -> node[axis])
                .summaryStatistics();
        return range.getMax() - range.getMin();
    }

    private String size() {
        String unit = " " + units.symbol(Dimension.LENGTH);
        return "The frame is " + Digits.of(extent(0)) + unit + " wide"
                + (frame.space() == Space.PLANE ? "" : ", " + Digits.of(extent(1)) + unit + " deep") + " and "
                + Digits.of(extent(frame.space().up().axis())) + unit + " high.";
    }

    static double[] project(double[] point) {
        return point.length == 2 ? point : new double[] {point[0] + 0.42 * point[1], point[2] + 0.2 * point[1]};
    }

    private FrameDrawing drawing(
            String title, String caption, String unit, double[][] moved, List<FrameDrawing.Hinge> hinges) {
        Topology topology = frame.topology();
        BitSet joined = new BitSet();
        IntStream.range(0, topology.elementCount())
                .flatMap(member -> IntStream.of(topology.startNode(member), topology.endNode(member)))
                .forEach(joined::set);
        List<FrameDrawing.Joint> joints = IntStream.range(0, topology.nodeCount())
                .mapToObj(node -> {
                    double[] place = project(frame.coordinates()[node]);
                    double[] shift = project(moved[node]);
                    return new FrameDrawing.Joint(
                            structure.nodeNames().get(node),
                            place[0],
                            place[1],
                            shift[0],
                            shift[1],
                            frame.space().freedoms().stream()
                                    .filter(freedom -> joined.get(node) && topology.isHeld(node, freedom))
                                    .map(Freedom::key)
                                    .toList());
                })
                .toList();
        List<FrameDrawing.Link> links = IntStream.range(0, topology.elementCount())
                .mapToObj(element -> new FrameDrawing.Link(
                        structure.elementName(element), topology.startNode(element), topology.endNode(element)))
                .toList();
        int members = topology.memberCount();
        int yielding = members + structure.springNames().size();
        return new FrameDrawing(
                title,
                caption,
                unit,
                joints,
                links.subList(0, members),
                hinges,
                List.of(),
                links.subList(members, yielding),
                links.subList(yielding, structure.firstStrut(0)),
                List.of(),
                IntStream.range(0, structure.infillNames().size())
                        .mapToObj(this::panel)
                        .toList());
    }

    private FrameDrawing.Panel panel(int infill) {
        int[] first = frame.topology().nodes(structure.firstStrut(infill));
        int[] second = frame.topology().nodes(structure.firstStrut(infill) + 1);
        return new FrameDrawing.Panel(
                structure.infillNames().get(infill), List.of(first[0], second[0], first[1], second[1]));
    }
}
