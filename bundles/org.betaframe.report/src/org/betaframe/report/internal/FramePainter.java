package org.betaframe.report.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.betaframe.api.result.Digits;
import org.betaframe.api.result.FrameDrawing;

/** Lays out a frame: its unloaded shape in grey, and over it the displaced shape with the hinges. */
final class FramePainter {
    private static final double MARGIN = 34;
    private static final double TALLEST = 560;
    /** The largest displacement is drawn as about this part of the frame's size. */
    private static final double DRAWN_SWAY = 0.06;

    private static final double HINGE_RADIUS = 7.5;
    private static final int MOST_LABELLED = 70;

    /** Symbols, as points along and across an element from its middle. The diamond is for an element that is drawn without a length. */
    private static final double[] ZIGZAG = {-10, 0, -7.5, 4, -2.5, -4, 2.5, 4, 7.5, -4, 10, 0};

    private static final double[] DASHPOT = {
        -7, 0, -7, 5, 7, 5, -7, 5, -7, -5, 7, -5, -7, -5, -7, 0, -7, 5, 1, 5, 1, -5, 1, 0
    };
    private static final double[] DIAMOND = {-4, 0, 0, 4, 4, 0, 0, -4, -4, 0};
    private static final double SHORTEST_SYMBOL = 22;

    private final FrameDrawing frame;
    private final double magnification;
    private final double scale;
    private final double left;
    private final double top;
    private final SvgCanvas canvas;
    private final List<double[]> numbered = new ArrayList<>();

    private FramePainter(FrameDrawing frame) {
        this.frame = frame;
        double size = Math.max(extent(FrameDrawing.Joint::x), extent(FrameDrawing.Joint::y));
        double largest = frame.joints().stream()
                .mapToDouble(joint -> Math.hypot(joint.dx(), joint.dy()))
                .max()
                .orElse(0);
        magnification = largest > 0
                ? Math.max(
                        1,
                        new BigDecimal(Math.min(DRAWN_SWAY * size / largest, 1e6))
                                .round(new MathContext(1))
                                .doubleValue())
                : 1;
        var xs = frame.joints().stream()
                .flatMapToDouble(joint -> DoubleStream.of(joint.x(), joint.x() + magnification * joint.dx()))
                .summaryStatistics();
        var ys = frame.joints().stream()
                .flatMapToDouble(joint -> DoubleStream.of(joint.y(), joint.y() + magnification * joint.dy()))
                .summaryStatistics();
        double fitting = Math.min(
                (SvgCanvas.WIDTH - 2 * MARGIN) / (xs.getMax() - xs.getMin()), TALLEST / (ys.getMax() - ys.getMin()));
        // Springs alone may have all their nodes at one place.
        scale = Double.isFinite(fitting) ? fitting : 1;
        left = SvgCanvas.WIDTH / 2.0 - scale * (xs.getMin() + xs.getMax()) / 2;
        // The roof's labels stand above it, clear of its hinges.
        double headroom = frame.labels().isEmpty() ? 0 : HINGE_RADIUS;
        top = MARGIN / 2 + headroom + scale * ys.getMax();
        canvas = new SvgCanvas(scale * (ys.getMax() - ys.getMin())
                + 1.5 * MARGIN
                + headroom
                + (frame.indices().isEmpty() ? 0 : ColourScale.KEY_HEIGHT));
        canvas.remark = largest > 0 && !frame.unit().isEmpty()
                ? "Displacements are drawn "
                        + (magnification == 1 ? "to scale" : "at " + Digits.of(magnification) + " times their size")
                        + ", and members as straight."
                : "";
    }

    static SvgCanvas paint(FrameDrawing frame) {
        FramePainter painter = new FramePainter(frame);
        frame.infills().forEach(painter::panel);
        frame.members().forEach(member -> painter.member(member, "ghost", 0));
        frame.members().forEach(member -> painter.member(member, "member", painter.magnification));
        frame.springs().forEach(spring -> painter.canvas.line("spring", spring.name(), painter.symbol(spring, ZIGZAG)));
        frame.dampers()
                .forEach(damper -> painter.canvas.line("spring", damper.name(), painter.symbol(damper, DASHPOT)));
        if (!frame.indices().isEmpty()) {
            painter.colourByIndex();
        }
        for (int index = 0; index < frame.labels().size(); index++) {
            painter.label(frame.members().get(index), frame.labels().get(index));
        }
        frame.joints().stream().filter(joint -> !joint.support().isEmpty()).forEach(painter::support);
        // Where hinges crowd, the first to yield keep their numbers.
        frame.hinges().stream()
                .sorted(Comparator.comparingInt(FrameDrawing.Hinge::order))
                .forEach(painter::hinge);
        return painter.canvas;
    }

    private double extent(ToDoubleFunction<FrameDrawing.Joint> axis) {
        var range = frame.joints().stream().mapToDouble(axis).summaryStatistics();
        return range.getMax() - range.getMin();
    }

    private double[] place(FrameDrawing.Joint joint, double factor) {
        return new double[] {
            left + scale * (joint.x() + factor * joint.dx()), top - scale * (joint.y() + factor * joint.dy())
        };
    }

    private void member(FrameDrawing.Link member, String style, double factor) {
        double[] start = place(frame.joints().get(member.start()), factor);
        double[] end = place(frame.joints().get(member.end()), factor);
        canvas.line(style, member.name(), start[0], start[1], end[0], end[1]);
    }

    private void panel(FrameDrawing.Panel panel) {
        canvas.line(
                "infill",
                panel.name(),
                panel.corners().stream()
                        .flatMapToDouble(
                                corner -> Arrays.stream(place(frame.joints().get(corner), magnification)))
                        .toArray());
    }

    /** The points of a spring's or a damper's line. */
    private double[] symbol(FrameDrawing.Link element, double[] shape) {
        double[] start = place(frame.joints().get(element.start()), magnification);
        double[] end = place(frame.joints().get(element.end()), magnification);
        double length = Math.hypot(end[0] - start[0], end[1] - start[1]);
        boolean isShort = length < SHORTEST_SYMBOL;
        double[] drawn = isShort ? DIAMOND : shape;
        double cosine = isShort ? 1 : (end[0] - start[0]) / length;
        double sine = isShort ? 0 : (end[1] - start[1]) / length;
        double[] middle = middle(element);
        DoubleStream points = IntStream.range(0, drawn.length / 2)
                .boxed()
                .flatMapToDouble(point -> DoubleStream.of(
                        middle[0] + cosine * drawn[2 * point] - sine * drawn[2 * point + 1],
                        middle[1] + sine * drawn[2 * point] + cosine * drawn[2 * point + 1]));
        return isShort
                ? points.toArray()
                : DoubleStream.concat(DoubleStream.concat(Arrays.stream(start), points), Arrays.stream(end))
                        .toArray();
    }

    /** Where a spring's mark lies. One at the end of a member is set in along it, like that member's own hinges. */
    private double[] middle(FrameDrawing.Link spring) {
        double[] start = place(frame.joints().get(spring.start()), magnification);
        double[] end = place(frame.joints().get(spring.end()), magnification);
        OptionalInt beside = frame.memberAt(spring);
        if (beside.isEmpty() || Math.hypot(end[0] - start[0], end[1] - start[1]) >= SHORTEST_SYMBOL) {
            return new double[] {(start[0] + end[0]) / 2, (start[1] + end[1]) / 2};
        }
        FrameDrawing.Link member = frame.members().get(beside.getAsInt());
        return along(member, member.start() == spring.start() || member.start() == spring.end() ? 0 : 1);
    }

    /** A place on a member, set in from the joints so that it is plain which member is meant. */
    private double[] along(FrameDrawing.Link member, double position) {
        double[] start = place(frame.joints().get(member.start()), magnification);
        double[] end = place(frame.joints().get(member.end()), magnification);
        double inset = Math.min(1.6 * HINGE_RADIUS / Math.hypot(end[0] - start[0], end[1] - start[1]), 0.25);
        double part = inset + position * (1 - 2 * inset);
        return new double[] {start[0] + part * (end[0] - start[0]), start[1] + part * (end[1] - start[1])};
    }

    private void colourByIndex() {
        for (int index = 0; index < frame.members().size(); index++) {
            FrameDrawing.Link member = frame.members().get(index);
            double beta = frame.indices().get(index);
            double[] start = place(frame.joints().get(member.start()), magnification);
            double[] end = place(frame.joints().get(member.end()), magnification);
            String text = Double.isFinite(beta) ? String.format(Locale.ROOT, "%.2f", beta) : "none";
            canvas.colouredLine(ColourScale.INDEX.colour(beta), member.name() + ": " + text, start, end);
            if (frame.members().size() <= MOST_LABELLED) {
                label(member, text);
            }
        }
        for (int index = frame.members().size(); index < frame.indices().size(); index++) {
            FrameDrawing.Link spring =
                    frame.springs().get(index - frame.members().size());
            double beta = frame.indices().get(index);
            double[] at = middle(spring);
            if (Double.isFinite(beta)) {
                canvas.colouredLine(
                        ColourScale.INDEX.colour(beta),
                        String.format(Locale.ROOT, "%s: %.2f", spring.name(), beta),
                        new double[] {at[0] - 4, at[1]},
                        new double[] {at[0] + 4, at[1]});
            }
        }
        ColourScale.INDEX.drawKey(canvas, "Reliability index β");
        canvas.remark = frame.indices().stream().allMatch(Double::isFinite) ? "" : "A grey member has no index.";
    }

    private void label(FrameDrawing.Link member, String text) {
        double[] start = place(frame.joints().get(member.start()), magnification);
        double[] end = place(frame.joints().get(member.end()), magnification);
        boolean isLevel = Math.abs(end[0] - start[0]) > Math.abs(end[1] - start[1]);
        // A hinge may be drawn at the middle too.
        double clear = frame.hinges().isEmpty() ? 0 : HINGE_RADIUS - 2;
        if (!text.isEmpty()) {
            canvas.text(
                    isLevel ? "tick middle" : "tick",
                    text,
                    (start[0] + end[0]) / 2 + (isLevel ? 0 : 5 + clear),
                    (start[1] + end[1]) / 2 + (isLevel ? -6 - clear : 4));
        }
    }

    private void support(FrameDrawing.Joint joint) {
        double[] at = place(joint, magnification);
        double x = at[0];
        double y = at[1];
        String tooltip = joint.name() + " holds " + String.join(", ", joint.support());
        boolean clamped = joint.support().contains("rz")
                && joint.support().contains("rx") == joint.support().contains("uz");
        if (!clamped) {
            canvas.line("support", tooltip, x, y, x - 7, y + 11, x + 7, y + 11, x, y);
        }
        // A gap above the ground shows that the support can slide.
        double ground = y + (clamped ? 0 : 11) + (joint.support().containsAll(List.of("ux", "uy")) ? 0 : 4);
        canvas.line("support", tooltip, x - 12, ground, x + 12, ground);
        for (double hatch = -8; hatch <= 12; hatch += 5) {
            canvas.line("support", "", x + hatch, ground, x + hatch - 5, ground + 6);
        }
    }

    private void hinge(FrameDrawing.Hinge hinge) {
        int infill = hinge.member()
                - frame.members().size()
                - frame.springs().size()
                - frame.dampers().size();
        if (infill >= 0) {
            FrameDrawing.Panel panel = frame.infills().get(infill);
            double[] at = along(
                    new FrameDrawing.Link(
                            panel.name(),
                            panel.corners().get(0),
                            panel.corners().get(2)),
                    0.5);
            dot(hinge, panel.name(), at, hasRoom(at));
            return;
        }
        if (hinge.member() >= frame.members().size()) {
            FrameDrawing.Link spring =
                    frame.springs().get(hinge.member() - frame.members().size());
            double[] at = middle(spring);
            dot(hinge, spring.name(), at, hasRoom(at));
            return;
        }
        FrameDrawing.Link member = frame.members().get(hinge.member());
        double[] start = place(frame.joints().get(member.start()), magnification);
        double[] end = place(frame.joints().get(member.end()), magnification);
        double length = Math.hypot(end[0] - start[0], end[1] - start[1]);
        double[] at = along(member, hinge.position());
        boolean hasRoom = length > 4 * HINGE_RADIUS && hasRoom(at);
        // A small dot steps aside, so that it covers no number.
        double aside = hasRoom || length <= 4 * HINGE_RADIUS ? 0 : (HINGE_RADIUS + 2) / length;
        dot(
                hinge,
                member.name() + " at " + Digits.of(hinge.position()),
                new double[] {at[0] + aside * (end[1] - start[1]), at[1] - aside * (end[0] - start[0])},
                hasRoom);
    }

    private boolean hasRoom(double[] at) {
        return numbered.stream()
                .noneMatch(other -> Math.hypot(other[0] - at[0], other[1] - at[1]) < 1.9 * HINGE_RADIUS);
    }

    private void dot(FrameDrawing.Hinge hinge, String name, double[] at, boolean isNumbered) {
        canvas.circle("hinge", hinge.order() + ": " + name, at[0], at[1], isNumbered ? HINGE_RADIUS : 2.5);
        if (isNumbered) {
            numbered.add(at);
            canvas.text("order middle", Integer.toString(hinge.order()), at[0], at[1] + 3);
        }
    }
}
