package org.betaframe.ui.diagram;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.betaframe.api.result.Digits;
import org.betaframe.expression.Dimension;
import org.betaframe.study.preview.FrameSketch;
import org.betaframe.ui.forms.Widgets;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.swt.graphics.Color;

/** The signs of structural drawing for supports, loads and masses. */
record StructuralSymbols(DrawingSheet sheet, SymbolFigure symbol) {
    static final Color LOAD = Widgets.colour(0xc8500a);
    static final Color MASS = Widgets.colour(0x00845f);
    static final Color MASONRY = Widgets.colour(0xcdb69b);
    private static final Color MASS_FILL = Widgets.colour(0xbfe0d7);
    private static final int ARROW_SPACING = 22;
    private static final int ROOM_FOR_WORDS = 55;

    void support(FrameSketch.Joint joint) {
        Point at = sheet.pixel(joint);
        List<String> held = joint.held();
        boolean isPlane = joint.place().size() == 2;
        List<String> translations = isPlane ? List.of("ux", "uy") : List.of("ux", "uy", "uz");
        boolean isClamped = held.containsAll(isPlane ? List.of("rz") : List.of("rx", "ry"));
        boolean slides = !held.containsAll(translations);
        if (sheet.viewpoint.isPlan()) {
            symbol.line(at, -10, -10, 10, -10, 10, 10, -10, 10, -10, -10);
            return;
        }
        int ground = isClamped ? 0 : 16;
        if (!isClamped) {
            symbol.line(at, 0, 0, -9, 16, 9, 16, 0, 0);
        }
        if (slides) {
            symbol.line(at, -12, ground, 12, ground);
            symbol.disc(at.getTranslated(-6, ground + 4), 3, Widgets.PAPER);
            symbol.disc(at.getTranslated(6, ground + 4), 3, Widgets.PAPER);
            ground += 8;
        }
        symbol.line(at, -16, ground, 16, ground);
        for (int hatch = -10; hatch <= 16; hatch += 6) {
            symbol.line(at, hatch, ground, hatch - 7, ground + 9);
        }
        // No sign tells the other combinations of freedoms apart.
        boolean isUsual = held.size() == (isPlane ? 3 : 6)
                || held.equals(translations)
                || held.equals(List.of(isPlane ? "uy" : "uz"));
        if (!isUsual && sheet.spacing().room(joint) > ROOM_FOR_WORDS) {
            symbol.words(String.join(" ", held), at.getTranslated(20, ground), 0, 0, Widgets.QUIET);
        }
    }

    private void arrow(Point foot, int length, boolean isDown) {
        int tip = isDown ? 0 : -length;
        int barb = isDown ? -6 : 6 - length;
        symbol.line(foot, 0, 0, 0, -length);
        symbol.line(foot, -3, barb, 0, tip, 3, barb);
    }

    private String amount(double value, Dimension dimension) {
        return Digits.of(value) + " " + sheet.unit(dimension);
    }

    void nodeLoad(FrameSketch.Joint joint) {
        double load = joint.load().orElseThrow();
        double room = sheet.spacing().room(joint);
        Point foot = sheet.pixel(joint).getTranslated(0, -2 * sheet.spacing().radius(joint));
        int length = room > ROOM_FOR_WORDS ? 36 : 14;
        arrow(foot, length, load >= 0);
        if (room > ROOM_FOR_WORDS) {
            symbol.words(amount(load, Dimension.FORCE), foot.getTranslated(4, -length), 0, 0.6, LOAD);
        }
    }

    void memberLoad(FrameSketch.Span member) {
        double load = member.load().orElseThrow();
        Point start = sheet.pixel(member.start());
        Point end = sheet.pixel(member.end());
        double length = start.getDistance(end);
        boolean isUpright = Math.abs(end.x - start.x) < length / 4;
        // Arrows would lie on an upright member, so they step aside.
        DoubleFunction<Point> foot = part -> new Point(
                start.x + part * (end.x - start.x) + (isUpright ? 9 : 0), start.y + part * (end.y - start.y) - 4);
        double inset = Math.min(14 / length, 0.3);
        int arrows = (int) Math.min(Math.max(1, length / ARROW_SPACING - 1), 200);
        for (int index = 0; index <= arrows; index++) {
            arrow(foot.apply(inset + (1 - 2 * inset) * index / arrows), 12, load >= 0);
        }
        Point first = foot.apply(inset);
        Point last = foot.apply(1 - inset);
        if (!isUpright) {
            symbol.line(first, 0, -12, last.x - first.x, last.y - first.y - 12);
        }
        if (length > 70) {
            symbol.words(
                    amount(load, Dimension.LINE_LOAD),
                    foot.apply(0.5).translate(isUpright ? 6 : 0, -13),
                    isUpright ? 0 : 0.5,
                    1,
                    LOAD);
        }
    }

    void mass(FrameSketch.Joint joint) {
        symbol.disc(sheet.pixel(joint), 5 * sheet.spacing().radius(joint) / 2, MASS_FILL);
    }

    /** A node's masses with their units, for a tooltip. */
    String masses(FrameSketch.Joint joint) {
        return joint.masses().entrySet().stream()
                .map(mass -> mass.getKey() + " "
                        + amount(
                                mass.getValue(),
                                mass.getKey().startsWith("r") ? Dimension.ROTARY_MASS : Dimension.MASS))
                .collect(Collectors.joining(", "));
    }

    /** An outline with both diagonals, set in from the members so that those can still be picked. */
    void infill(FrameSketch.Panel panel) {
        List<Point> corners = panel.corners().stream().map(sheet::pixel).toList();
        symbol.line(
                new Point(),
                IntStream.of(0, 1, 2, 3, 0, 2, 1, 3)
                        .flatMap(corner -> {
                            Point at = corners.get(corner);
                            Point opposite = corners.get((corner + 2) % 4);
                            return IntStream.of(at.x + (opposite.x - at.x) / 6, at.y + (opposite.y - at.y) / 6);
                        })
                        .toArray());
    }
}
