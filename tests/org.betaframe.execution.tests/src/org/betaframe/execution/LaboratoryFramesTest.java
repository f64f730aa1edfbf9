package org.betaframe.execution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.regression.MillerUpdatingRegression;
import org.apache.commons.math3.util.MathArrays;
import org.betaframe.api.result.Label;
import org.betaframe.api.result.LineChart;
import org.betaframe.api.result.TaskResult;
import org.betaframe.members.masonry.MasonryGrade;
import org.betaframe.report.Figure;
import org.betaframe.report.FigureSvg;
import org.betaframe.study.InvalidStudyException;
import org.junit.jupiter.api.Test;

/**
 * Bare and infilled frames against laboratory tests. With the variable BETAFRAME_FIGURES set to a folder, it also prints the figures of
 * docs/infill.md and writes their charts there.
 */
class LaboratoryFramesTest {
    private static final Optional<Path> FIGURES =
            Optional.ofNullable(System.getenv("BETAFRAME_FIGURES")).map(Path::of);

    /** The frame of Vecchio and Emara (1992). Its bars have 300 mm², and its hoops 100 mm². */
    private static final String TWO_STOREYS = """
        betaframe: 1
        units: {length: mm, force: kN, stress: MPa}
        materials:
          C: {type: concrete, fc: 30}
          S: {type: rebar, fy: 418, fu: 596, E: 192500}
          H: {type: rebar, fy: 454}
        sections:
          column: {type: rc-rectangle, width: 300, depth: 400, cover: 30.23, concrete: C, steel: S, top: &bars {count: 4, diameter: 19.54},
            bottom: *bars, hoops: &hoops {diameter: 11.28, spacing: 125, steel: H}}
          beam: {type: rc-rectangle, width: 300, depth: 400, cover: 40.23, concrete: C, steel: S, top: *bars, bottom: *bars, hoops: *hoops}
        structure:
          nodes: {A0: [0, 0], A1: [0, 2000], A2: [0, 4000], B0: [3500, 0], B1: [3500, 2000], B2: [3500, 4000]}
          supports: {A0: fixed, B0: fixed}
          members:
            CA1: {nodes: [A0, A1], section: column, element: rc, geometry: p-delta, offsets: [0, 200]}
            CB1: {nodes: [B0, B1], section: column, element: rc, geometry: p-delta, offsets: [0, 200]}
            CA2: {nodes: [A1, A2], section: column, element: rc, geometry: p-delta, offsets: [200, 200]}
            CB2: {nodes: [B1, B2], section: column, element: rc, geometry: p-delta, offsets: [200, 200]}
            G1: {nodes: [A1, B1], section: beam, element: rc, offsets: [200, 200]}
            G2: {nodes: [A2, B2], section: beam, element: rc, offsets: [200, 200]}
          gravity: {nodes: {A2: 700, B2: 700}}
        analyses:
          push: {type: pushover, loads: {A2: 1}, control: {node: A2, displacement: 155, steps: 62}}
        tasks:
          push: {method: analysis, of: push}
        """;

    private record Compared(TestedFrame test, TestedFrame.Push model) {
        double logRatio() {
            return Math.log(test.number("peakLoad") / model.peakLoad());
        }
    }

    /** The median of some ratios, and the standard deviation of their logarithms. */
    private record Scatter(int count, double median, double dispersion) {
        static Scatter print(String name, DoubleStream logarithms) {
            DescriptiveStatistics logs = new DescriptiveStatistics(
                    logarithms.filter(Double::isFinite).toArray());
            Scatter found =
                    new Scatter((int) logs.getN(), Math.exp(logs.getPercentile(50)), logs.getStandardDeviation());
            report("| %s | %d | %.2f | %.2f |", name, found.count, found.median, found.dispersion);
            return found;
        }
    }

    private static void report(String format, Object... values) {
        FIGURES.ifPresent(folder -> System.out.println(String.format(Locale.ROOT, format, values)));
    }

    private static List<Compared> compare(Predicate<TestedFrame> wanted) throws IOException {
        return TestedFrame.all().stream()
                .filter(wanted)
                .map(test -> new Compared(test, test.push("", "")))
                .toList();
    }

    private static void printVariant(String name, List<Compared> frames, String from, String to) {
        Scatter.print(
                name,
                frames.stream().mapToDouble(frame -> new Compared(frame.test, frame.test.push(from, to)).logRatio()));
    }

    @Test
    void bareFramesReachTheirMeasuredPeaks() throws IOException {
        List<Compared> frames = compare(test -> !test.has("thickness"));
        Scatter peaks = Scatter.print("Peak load, bare", frames.stream().mapToDouble(Compared::logRatio));
        if (FIGURES.isPresent()) {
            printVariant("The same without P-Delta", frames, "section: column,", "section: column, geometry: linear,");
            printVariant(
                    "The same with a beam that cannot yield", frames, "beam, element: rc", "beam, element: elastic");
        }
        drawPeaks("Bare frames", "frames-bare.svg", frames);
        assertEquals(29, peaks.count);
        // The model is on the safe side of these tests, for reasons that the manual gives.
        assertTrue(peaks.median > 1 && peaks.median < 1.25 && peaks.dispersion < 0.3, peaks.toString());
    }

    @Test
    void infilledFramesReachTheirMeasuredPeaks() throws IOException {
        List<Compared> frames = compare(test -> test.has("thickness"));
        Scatter peaks = Scatter.print("Peak load, infilled", frames.stream().mapToDouble(Compared::logRatio));
        drawPeaks("Infilled frames", "frames-infilled.svg", frames);
        if (FIGURES.isPresent()) {
            describe(frames);
            refit(frames);
        }
        assertEquals(75, peaks.count);
        assertEquals(1, peaks.median, 0.1);
        assertTrue(peaks.dispersion < 0.35, peaks.toString());
    }

    private static void describe(List<Compared> frames) {
        Scatter.print(
                "Peak load, with an opening",
                frames.stream().filter(frame -> frame.test.has("openingWidth")).mapToDouble(Compared::logRatio));
        List<Compared> tested = frames.stream()
                .filter(frame -> frame.test.has("diagonalStrength"))
                .toList();
        Scatter.print(
                "Peak load, where a diagonal test is reported", tested.stream().mapToDouble(Compared::logRatio));
        printVariant("The same with its result as fv", tested, "overrides: {}", "overrides: {fv: <diagonalStrength>}");
        List<Compared> beyondPeak = frames.stream()
                .filter(frame -> !(frame.test.number("lastDrift") <= frame.test.number("driftAtPeak")))
                .toList();
        Scatter.print(
                "Drift at the peak",
                beyondPeak.stream()
                        .mapToDouble(frame -> Math.log(frame.test.number("driftAtPeak") / frame.model.driftAtPeak())));
        Scatter.print(
                "Load at the test's end",
                beyondPeak.stream()
                        .filter(frame -> frame.test.isPushedToItsEnd())
                        .mapToDouble(frame -> Math.log(frame.test.number("lastLoad") / frame.model.lastLoad())));
        for (boolean inTest : List.of(true, false)) {
            List<Compared> alike = frames.stream()
                    .filter(frame -> frame.test.has("columnShearFailure") == inTest)
                    .toList();
            report(
                    "A column failed in shear in the test: %b, %d frames; in the model: %d",
                    inTest,
                    alike.size(),
                    alike.stream().filter(frame -> frame.model.failsInShear()).count());
        }
    }

    /** Fits the factor and the exponent of the shear strength again, with each peak taken as linear in their logarithms. */
    private static void refit(List<Compared> frames) {
        double[][] slopes = frames.stream()
                .map(frame -> {
                    double strength = frame.test.number("fm");
                    double usual = MasonryGrade.of(strength, OptionalDouble.empty(), OptionalDouble.empty(), 1)
                            .shearStrength();
                    double slope = Math.log(frame.test
                                            .push("overrides: {}", "overrides: {fv: " + 1.2 * usual + "}")
                                            .peakLoad()
                                    / frame.model.peakLoad())
                            / Math.log(1.2);
                    return new double[] {slope, slope * Math.log(strength)};
                })
                .toArray(double[][]::new);
        double[] all = fit(frames, slopes, "");
        report("A new fit multiplies the factor by %.3f, and adds %.3f to the exponent", Math.exp(all[0]), all[1]);
        double[] left = IntStream.range(0, slopes.length)
                .mapToDouble(index -> frames.get(index).logRatio()
                        - MathArrays.linearCombination(
                                slopes[index],
                                fit(frames, slopes, frames.get(index).test.row().get("series"))))
                .toArray();
        Scatter.print("Peak load, each series left out of the fit", Arrays.stream(left));
        report(
                "Taken as the panels' alone, that dispersion is %.2f",
                Math.sqrt(StatUtils.sumSq(left)
                        / Stream.of(slopes)
                                .mapToDouble(slope -> slope[0] * slope[0])
                                .sum()));
    }

    private static double[] fit(List<Compared> frames, double[][] slopes, String leftOut) {
        MillerUpdatingRegression regression = new MillerUpdatingRegression(2, false);
        IntStream.range(0, slopes.length)
                .filter(index -> !frames.get(index).test.row().get("series").equals(leftOut))
                .forEach(index -> regression.addObservation(
                        slopes[index], frames.get(index).logRatio()));
        return regression.regress().getParameterEstimates();
    }

    @Test
    void aFrameOfTwoStoreysFollowsItsMeasuredCurve() throws IOException, InvalidStudyException {
        List<String[]> rows = Files.readAllLines(TestedFrame.FOLDER.resolve("vecchio-emara.csv")).stream()
                .skip(1)
                .map(line -> line.split(","))
                .toList();
        double[] moved =
                rows.stream().mapToDouble(row -> Double.parseDouble(row[0])).toArray();
        double[] measured =
                rows.stream().mapToDouble(row -> Double.parseDouble(row[1])).toArray();
        TaskResult task = Runs.task(TWO_STOREYS);
        double[] calculated = TestedFrame.curve(task, "baseShear");
        double peak = StatUtils.max(measured) / StatUtils.max(calculated);
        report(
                "Vecchio and Emara: %.0f kN measured, %.0f kN calculated, ratio %.2f",
                StatUtils.max(measured), StatUtils.max(calculated), peak);
        for (int row : new int[] {4, 10, 20, 32, 43}) {
            report("| %.0f | %.0f | %.0f |", moved[row], measured[row], calculated[(int) (moved[row] / 2.5)]);
        }
        draw(
                "vecchio-emara.svg",
                new LineChart(
                        "The frame of Vecchio and Emara",
                        "",
                        new Label("Top displacement", "mm"),
                        new Label("Lateral load", "kN"),
                        List.of(
                                LineChart.Curve.of(
                                        "Calculated",
                                        LineChart.Style.LINE,
                                        TestedFrame.curve(task, "roofDisplacement"),
                                        calculated),
                                LineChart.Curve.of("Measured", LineChart.Style.POINTS, moved, measured))));
        assertEquals(1, peak, 0.1);
    }

    private static void drawPeaks(String title, String file, List<Compared> frames) throws IOException {
        double[] calculated =
                frames.stream().mapToDouble(frame -> frame.model.peakLoad()).toArray();
        double[] measured = frames.stream()
                .mapToDouble(frame -> frame.test.number("peakLoad"))
                .toArray();
        double[] ends = {0, Math.max(StatUtils.max(calculated), StatUtils.max(measured))};
        frames.forEach(frame -> report(
                "%s %s %.2f %s",
                frame.test.row().get("entry"),
                frame.test.row().get("series"),
                Math.exp(frame.logRatio()),
                frame.model));
        draw(
                file,
                new LineChart(
                        title,
                        "",
                        new Label("Calculated peak load", "kN"),
                        new Label("Measured peak load", "kN"),
                        List.of(
                                LineChart.Curve.of("Equal", LineChart.Style.LINE, ends, ends),
                                LineChart.Curve.of("Tests", LineChart.Style.POINTS, calculated, measured))));
    }

    private static void draw(String file, LineChart chart) throws IOException {
        if (FIGURES.isPresent()) {
            Files.writeString(FIGURES.get().resolve(file), FigureSvg.of(Figure.of(chart)));
        }
    }
}
