package org.betaframe.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.betaframe.api.result.BarChart;
import org.betaframe.api.result.Chart;
import org.betaframe.api.result.ContourChart;
import org.betaframe.api.result.Datum;
import org.betaframe.api.result.ForceDiagram;
import org.betaframe.api.result.FrameDrawing;
import org.betaframe.api.result.IntervalChart;
import org.betaframe.api.result.Label;
import org.betaframe.api.result.LineChart;
import org.betaframe.api.result.Table;
import org.betaframe.report.internal.ChartVisitor;

/** Tables and charts as plain data. The keys are part of the result format, so they are spelt out and not reflected. */
final class ResultEncoder {
    private ResultEncoder() {}

    static Datum of(Label label) {
        return new Entries()
                .text("name", label.name())
                .text("unit", label.unit())
                .done();
    }

    static Datum of(Table table) {
        return new Entries()
                .text("id", table.id())
                .text("title", table.title())
                .list("columns", table.columns(), ResultEncoder::of)
                .list("rows", table.rows(), Datum.Series::new)
                .done();
    }

    static Datum of(Chart chart) {
        Entries entries = new Entries().text("title", chart.title()).text("caption", chart.caption());
        return new ChartEntries(entries).visit(chart).done();
    }

    private static Datum of(IntervalChart.Row row) {
        Entries entries = new Entries().text("name", row.name()).number("value", row.value());
        row.interval().ifPresent(range -> entries.put("interval", Datum.of(new double[] {range.low(), range.high()})));
        return entries.done();
    }

    /** Adds the keys that are particular to a kind of chart. */
    private record ChartEntries(Entries entries) implements ChartVisitor<Entries> {
        @Override
        public Entries lines(LineChart lines) {
            return entries.text("type", "lines")
                    .put("x", of(lines.x()))
                    .put("y", of(lines.y()))
                    .text("xScale", lines.logarithmicX() ? "logarithmic" : "linear")
                    .list(
                            "curves",
                            lines.curves(),
                            curve -> new Entries()
                                    .text("name", curve.name())
                                    .text("style", curve.style().name().toLowerCase(Locale.ROOT))
                                    .list("x", curve.x(), Datum.Numeric::new)
                                    .list("y", curve.y(), Datum.Numeric::new)
                                    .done());
        }

        @Override
        public Entries bars(BarChart bars) {
            return entries.text("type", "bars")
                    .put("axis", of(bars.axis()))
                    .list(
                            "bars",
                            bars.bars(),
                            bar -> new Entries()
                                    .text("name", bar.name())
                                    .number("value", bar.value())
                                    .done());
        }

        @Override
        public Entries intervals(IntervalChart intervals) {
            return entries.text("type", "intervals")
                    .put("axis", of(intervals.axis()))
                    .list("rows", intervals.rows(), ResultEncoder::of);
        }

        @Override
        public Entries contour(ContourChart map) {
            return entries.text("type", "contour")
                    .put("x", of(map.x()))
                    .put("y", of(map.y()))
                    .put("measure", of(map.measure()))
                    .list("xs", map.xs(), Datum.Numeric::new)
                    .list("ys", map.ys(), Datum.Numeric::new)
                    .list(
                            "values",
                            map.values(),
                            column -> new Datum.Series(column.stream()
                                    .<Datum>map(Datum.Numeric::new)
                                    .toList()));
        }

        @Override
        public Entries forces(ForceDiagram diagram) {
            return entries.text("type", "forces")
                    .put("quantity", of(diagram.quantity()))
                    .list(
                            "spans",
                            diagram.spans(),
                            span -> new Entries()
                                    .text("name", span.name())
                                    .list("line", span.line(), Datum.Numeric::new)
                                    .list("across", span.across(), Datum.Numeric::new)
                                    .list("values", span.values(), Datum.Numeric::new)
                                    .done());
        }

        @Override
        public Entries frame(FrameDrawing frame) {
            return entries.text("type", "frame")
                    .text("unit", frame.unit())
                    .list("indices", frame.indices(), Datum.Numeric::new)
                    .list(
                            "joints",
                            frame.joints(),
                            joint -> new Entries()
                                    .text("name", joint.name())
                                    .number("x", joint.x())
                                    .number("y", joint.y())
                                    .number("dx", joint.dx())
                                    .number("dy", joint.dy())
                                    .list("support", joint.support(), Datum.Text::new)
                                    .done())
                    .list("members", frame.members(), ResultEncoder::link)
                    .listIfAny("springs", frame.springs(), ResultEncoder::link)
                    .listIfAny("dampers", frame.dampers(), ResultEncoder::link)
                    .listIfAny("labels", frame.labels(), Datum.Text::new)
                    .listIfAny(
                            "infills",
                            frame.infills(),
                            panel -> new Entries()
                                    .text("name", panel.name())
                                    .list("corners", panel.corners(), corner -> Datum.of(corner))
                                    .done())
                    .list(
                            "hinges",
                            frame.hinges(),
                            hinge -> new Entries()
                                    .number("member", hinge.member())
                                    .number("position", hinge.position())
                                    .number("order", hinge.order())
                                    .done());
        }
    }

    private static final class Entries {
        private final Map<String, Datum> entries = new LinkedHashMap<>();

        Entries put(String key, Datum value) {
            entries.put(key, value);
            return this;
        }

        Entries text(String key, String value) {
            return put(key, Datum.of(value));
        }

        Entries number(String key, double value) {
            return put(key, Datum.of(value));
        }

        <T> Entries list(String key, List<T> items, Function<T, Datum> describe) {
            return put(key, new Datum.Series(items.stream().map(describe).toList()));
        }

        /** For a key that stored results may lack, and that they must not gain by being opened. */
        <T> Entries listIfAny(String key, List<T> items, Function<T, Datum> describe) {
            return items.isEmpty() ? this : list(key, items, describe);
        }

        Datum done() {
            return new Datum.Group(entries);
        }
    }

    private static Datum link(FrameDrawing.Link link) {
        return new Entries()
                .text("name", link.name())
                .number("start", link.start())
                .number("end", link.end())
                .done();
    }
}
