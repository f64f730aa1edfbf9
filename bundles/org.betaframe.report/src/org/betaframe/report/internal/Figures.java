package org.betaframe.report.internal;

import java.util.Map;
import org.betaframe.api.result.BarChart;
import org.betaframe.api.result.Chart;
import org.betaframe.api.result.ContourChart;
import org.betaframe.api.result.FrameDrawing;
import org.betaframe.api.result.IntervalChart;
import org.betaframe.api.result.LineChart;

/** A chart as the report's template takes it. */
public final class Figures {
    private Figures() {}

    public static Map<String, Object> of(Chart chart) {
        Canvas canvas;
        if (chart instanceof LineChart lines) {
            canvas = LinePainter.paint(lines);
        } else if (chart instanceof BarChart bars) {
            canvas = BarPainter.paint(bars);
        } else if (chart instanceof ContourChart map) {
            canvas = ContourPainter.paint(map);
        } else if (chart instanceof IntervalChart intervals) {
            canvas = IntervalPainter.paint(intervals);
        } else {
            canvas = FramePainter.paint((FrameDrawing) chart);
        }
        return Map.of(
                "title",
                chart.title(),
                "caption",
                (chart.caption() + " " + canvas.remark).strip(),
                "legend",
                canvas.legend,
                "box",
                "0 0 " + Canvas.WIDTH + " " + Math.round(canvas.height),
                "shapes",
                canvas.shapes);
    }
}
