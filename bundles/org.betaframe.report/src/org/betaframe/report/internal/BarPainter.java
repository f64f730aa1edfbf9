package org.betaframe.report.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.DoubleStream;
import org.betaframe.api.result.BarChart;
import org.betaframe.api.result.Digits;

/** Lays out a bar chart. */
final class BarPainter {
    private static final int MOST_BARS = 25;
    private static final double ROW = 25;
    private static final double TOP = 8;
    private static final double LETTER = 7;

    private BarPainter() {}

    static Canvas paint(BarChart chart) {
        List<BarChart.Bar> bars = chart.bars().stream()
                .filter(bar -> Double.isFinite(bar.value()))
                .toList();
        int shown = Math.min(bars.size(), MOST_BARS);
        double bottom = TOP + ROW * shown;
        Canvas canvas = new Canvas(bottom + 44);
        if (shown < bars.size()) {
            canvas.remark = "The first " + shown + " of " + bars.size() + " are shown.";
        }
        List<String> names = bars.stream()
                .limit(shown)
                .map(bar -> Canvas.shortened(bar.name(), 20))
                .toList();
        double left =
                24 + LETTER * names.stream().mapToInt(String::length).max().orElse(0);
        Scale scale = Scale.covering(
                DoubleStream.concat(bars.stream().limit(shown).mapToDouble(BarChart.Bar::value), DoubleStream.of(0)),
                left,
                Canvas.WIDTH - 72);
        scale.drawAcross(canvas, chart.axis(), TOP, bottom);
        boolean signed = bars.stream().anyMatch(bar -> bar.value() < 0);
        for (int row = 0; row < shown; row++) {
            double value = bars.get(row).value();
            double y = TOP + ROW * row;
            canvas.box(
                    signed && value > 0 ? "bar colour1" : "bar colour0",
                    scale.at(Math.min(value, 0)),
                    y + 4,
                    Math.abs(scale.at(value) - scale.at(0)),
                    ROW - 8);
            canvas.text("label end", names.get(row), left - 8, y + ROW / 2 + 4);
            canvas.text(
                    "tick end",
                    Digits.of(new BigDecimal(value).round(new MathContext(3)).doubleValue()),
                    Canvas.WIDTH - 4,
                    y + ROW / 2 + 4);
        }
        return canvas;
    }
}
