package org.betaframe.execution;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.betaframe.api.result.Datum;
import org.betaframe.api.result.TaskResult;
import org.betaframe.study.InvalidStudyException;

/** One row of the table of laboratory frames, in mm, kN and MPa, and the push of a model that is made from its drawing alone. */
record TestedFrame(Map<String, String> row) {
    static final Path FOLDER = Path.of(System.getProperty("betaframe.root"), "tests", "laboratory");

    /** A model is pushed as far as its test went, but no further than this drift. */
    private static final double FARTHEST = 0.04;

    private static final String STUDY = """
        betaframe: 1
        units: {length: mm, force: kN, stress: MPa}
        materials:
          C: {type: concrete, fc: <fc>}
          S: {type: rebar, fy: <fy>«, fu: <fu>»}
          «M: {type: masonry, fm: <fm>}»
        sections:
          column: %s
          beam: %s
        structure:
          frame:
            bays: [<bay>]
            storeys: [<storey>]
            columns: {section: column, element: rc, offsets: [0, <beamDepth>/2]}
            beams: {section: beam, element: rc, offsets: [<columnDepth>/2, <columnDepth>/2]}
            «infills: [{thickness: <thickness>, masonry: M, overrides: {}»«, opening: {width: <openingWidth>, height: <openingHeight>}»%s
          «gravity: {nodes: {N1_0: <columnLoad>, N1_1: <columnLoad>}}»
        analyses:
          push: {type: pushover, loads: {N1_0: 1, N1_1: 1}, control: {displacement: %s*<storey>, steps: 50}}
        tasks:
          push: {method: analysis, of: push}
        """;

    private static final String SECTION = """
        {type: rc-rectangle, width: <#Width>, depth: <#Depth>, cover: <#Cover>, concrete: C, steel: S, \
        top: {count: <#TopBars>, diameter: <#TopDiameter>}, bottom: {count: <#BottomBars>, diameter: <#BottomDiameter>}, \
        «sides: {count: <#SideBars>, diameter: <#SideDiameter>}, »\
        hoops: {diameter: <#HoopDiameter>, spacing: <#HoopSpacing>, legs: <#HoopLegs>}}""";

    /** What a push gives. It fails in shear if one of its columns does. */
    record Push(double peakLoad, double driftAtPeak, double lastLoad, boolean failsInShear) {}

    static List<TestedFrame> all() throws IOException {
        List<String[]> lines = Files.readAllLines(FOLDER.resolve("frames.csv")).stream()
                .map(line -> line.split(",", -1))
                .toList();
        return lines.stream()
                .skip(1)
                .map(cells -> new TestedFrame(IntStream.range(0, cells.length)
                        .boxed()
                        .collect(Collectors.toMap(column -> lines.get(0)[column], column -> cells[column]))))
                .toList();
    }

    boolean has(String key) {
        return !row.get(key).isEmpty();
    }

    double number(String key) {
        return has(key) ? Double.parseDouble(row.get(key)) : Double.NaN;
    }

    boolean isPushedToItsEnd() {
        return number("lastDrift") <= FARTHEST;
    }

    /** The study, in which a part between « and » stands only if the row has its values. */
    private String study(String from, String to) {
        String template = String.format(
                Locale.ROOT,
                STUDY,
                SECTION.replace("#", "column"),
                SECTION.replace("#", "beam"),
                has("thickness") ? "}]" : "",
                isPushedToItsEnd() ? number("lastDrift") : FARTHEST);
        return Pattern.compile("<(\\w+)>")
                .matcher(template.replace(from, to))
                .replaceAll(key -> has(key.group(1)) ? row.get(key.group(1)) : "?")
                .replaceAll("«[^»]*\\?[^»]*»|[«»]", "");
    }

    /** Pushes the frame, with one text of its study replaced by another. */
    Push push(String from, String to) {
        try {
            TaskResult task = Runs.task(study(from, to));
            assertEquals(Optional.empty(), task.failure(), row.toString());
            double[] loads = curve(task, "baseShear");
            double[] moved = curve(task, "roofDisplacement");
            int peak = IntStream.range(0, loads.length)
                    .boxed()
                    .max(Comparator.comparingDouble(step -> loads[step]))
                    .orElseThrow();
            return new Push(
                    loads[peak],
                    moved[peak] / number("storey"),
                    loads[loads.length - 1],
                    ((Datum.Series) task.findings().values().getOrDefault("failures", new Datum.Series(List.of())))
                            .items().stream()
                                    .map(failure -> ((Datum.Group) failure).entries())
                                    .anyMatch(failure -> failure.get("member")
                                                    .toString()
                                                    .contains("C1_")
                                            && failure.get("failure").toString().contains("shear")));
        } catch (InvalidStudyException refused) {
            throw new AssertionError(row.toString(), refused);
        }
    }

    static double[] curve(TaskResult task, String key) {
        Datum.Series values = (Datum.Series)
                ((Datum.Group) task.findings().values().get("curve")).entries().get(key);
        return values.items().stream()
                .mapToDouble(value -> ((Datum.Numeric) value).value())
                .toArray();
    }
}
