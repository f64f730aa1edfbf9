package org.betaframe.execution;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.betaframe.expression.Dimension;
import org.betaframe.expression.UnitSystem;
import org.betaframe.fe.analysis.Detail;
import org.betaframe.model.yaml.StudyResource;
import org.betaframe.opensees.OpenSeesExport;
import org.betaframe.opensees.OpenSeesScript;
import org.betaframe.opensees.importer.ImportRequest;
import org.betaframe.opensees.importer.ImportResult;
import org.betaframe.opensees.importer.OpenSeesImport;
import org.betaframe.opensees.importer.study.ScriptUnits;
import org.betaframe.opensees.script.ScriptLimits;
import org.betaframe.structural.analysis.AnalysisPlan;
import org.betaframe.structural.analysis.AnalysisResult;
import org.betaframe.study.CompiledStudy;
import org.betaframe.study.methods.Methods;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each example gives the same answers at its means after an export to OpenSees and an import. */
class ExportAndImportTest {
    /** The responses to compare, by the type of the analysis. OpenSees has no response-spectrum analysis to export. */
    private static final Map<String, List<String>> RESPONSES = Map.of(
            "modal", List.of("periods"),
            "pushover", List.of("peakBaseShear", "roofDisplacement", "storeyDrift"),
            "capacity", List.of("peakBaseShear"),
            "static", List.of("maxDrift"),
            "pushdown", List.of("peakLoadFactor"),
            "cyclic", List.of("curve.baseShear"),
            "time-history", List.of("peakRoofDisplacement", "storeyDrift"));

    /** Where the export says that it changes the model, by cutting a member or by seeking a limit load in other steps, and otherwise. */
    private static final double CHANGED = 2e-3;

    private static final double SAME = 1e-5;

    static Stream<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("betaframe.root"), "examples"))) {
            List<Path> frames = new ArrayList<>();
            for (Path file : files.sorted().toList()) {
                if (file.toString().endsWith(".yaml") && Files.readString(file).contains("\nstructure:")) {
                    frames.add(file);
                }
            }
            return frames.stream();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleComesBack(Path example, @TempDir Path folder) throws Exception {
        CompiledStudy study = CompiledStudy.of(StudyResource.read(example), Methods.installed(), Map.of());
        OpenSeesExport export = OpenSeesScript.of(study.plan()).orElseThrow();
        double tolerance = export.omissions().stream()
                        .anyMatch(omission ->
                                omission.contains("second-order") || omission.contains("plain force control"))
                ? CHANGED
                : SAME;
        boolean hasRcMembers =
                !study.plan().structure().orElseThrow().rcMembers().isEmpty();
        List<AnalysisPlan> imported = importAll(export.text(), study.plan().units(), folder);
        List<AnalysisPlan> exported = study.plan().analyses().stream()
                .filter(analysis -> RESPONSES.containsKey(analysis.type())
                        && analysis.objection().isEmpty())
                .toList();
        assertFalse(exported.isEmpty());
        for (AnalysisPlan original : exported) {
            String type = family(original);
            AnalysisPlan twin = imported.stream()
                    .filter(analysis -> family(analysis).equals(type))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError(original.name() + " did not come back"));
            imported.remove(twin);
            if (hasRcMembers) {
                // OpenSees has no member that fails as these do. RcStudiesTest compares the two before any damage.
                continue;
            }
            AnalysisResult before =
                    original.procedure().run(study.plan().inputs().means(), Detail.OVERALL);
            AnalysisResult after = twin.procedure().run(new double[0], Detail.OVERALL);
            for (String key : RESPONSES.get(original.type())) {
                double[] expected = before.values(key);
                double[] found = after.values(key);
                int count = type.equals("modal") ? Math.min(expected.length, found.length) : expected.length;
                double largest = Arrays.stream(expected).map(Math::abs).max().orElse(0);
                assertArrayEquals(
                        Arrays.copyOf(expected, count),
                        Arrays.copyOf(found, count),
                        tolerance * largest,
                        original.name() + "." + key);
            }
        }
    }

    /** An analysis that removes members has a model of its own in the script. */
    static List<AnalysisPlan> importAll(String script, UnitSystem units, Path folder) throws Exception {
        Files.writeString(folder.resolve("model.tcl"), script);
        List<AnalysisPlan> analyses = new ArrayList<>();
        int models = 1;
        for (int model = 1; model <= models; model++) {
            Path study = folder.resolve("model" + model + ".yaml");
            ImportResult result = OpenSeesImport.run(
                    new ImportRequest(
                            Path.of("model.tcl"),
                            folder,
                            ScriptUnits.parse(units.symbol(Dimension.LENGTH) + "," + units.symbol(Dimension.FORCE)),
                            study,
                            OptionalInt.of(model),
                            ScriptLimits.DEFAULT,
                            false),
                    Methods.installed());
            assertTrue(result.isComplete(), result.notes().toString());

            models = result.models().all().size();
            analyses.addAll(CompiledStudy.of(StudyResource.read(study), Methods.installed(), Map.of())
                    .plan()
                    .analyses());
        }
        return analyses;
    }

    /** In a script, static loads and a capacity analysis are pushes like any other. */
    private static String family(AnalysisPlan analysis) {
        return Set.of("capacity", "static").contains(analysis.type()) ? "pushover" : analysis.type();
    }
}
