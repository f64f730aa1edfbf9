package org.betaframe.edit;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.betaframe.api.result.Digits;
import org.betaframe.expression.Unit;
import org.betaframe.model.ModelPackage;

/**
 * The text of a new study that runs as it stands.
 *
 * @param bays the bay widths along x, in metres like the other lists
 * @param baysY the bay widths along y, empty for a plane frame
 * @param beamLoad the line load on every beam, in kN/m
 * @param seismicRatio the mean of the seismic base shear over the weight
 */
public record NewStudy(
        String title,
        Members members,
        List<Double> bays,
        List<Double> baysY,
        List<Double> storeys,
        double beamLoad,
        double seismicRatio) {
    private static final double TARGET_DRIFT = 0.025;

    /** What the frame is made of, in the order in which that is offered. */
    public enum Members {
        RC("Reinforced concrete that can fail (rc)", "new-rc.yaml", "rc"),
        CONCRETE_FIBRES("Reinforced concrete as fibres, pushed to a target", "new-concrete.yaml", ""),
        STEEL_HINGES("Steel with hinges that can fail", "new-steel.yaml", "steel"),
        STEEL_FIBRES("Steel as fibres, pushed to a target", "new-steel.yaml", "");

        private final String label;
        private final String parts;

        /** Empty for the default element, whose curve may never turn. */
        private final String element;

        Members(String label, String parts, String element) {
            this.label = label;
            this.parts = parts;
            this.element = element;
        }

        public String label() {
            return label;
        }
    }

    public static String ofFormulas(String title) {
        return titled(Glossary.resource("new-formulas.yaml"), title);
    }

    /**
     * Reads a list of positive numbers. The result is empty for any other text. A comma between digits may be a decimal
     * one, so it is refused.
     */
    public static Optional<List<Double>> positiveNumbers(String text) {
        return Optional.of(AttributeText.split(text))
                .filter(items -> !items.isEmpty()
                        && !AttributeText.mayHaveDecimalComma(text)
                        && items.stream().allMatch(item -> item.matches("(?=.*[1-9])\\d{0,9}\\.?\\d{1,9}")))
                .map(items -> items.stream().map(Double::valueOf).toList());
    }

    public String text() {
        double beams = total(bays) * (baysY.size() + 1) + total(baysY) * (bays.size() + 1);
        double weight = beamLoad * beams * storeys.size();
        boolean canFail = !members.element.isEmpty();
        Map<String, String> values = Map.of(
                "BAYS",
                list(bays) + (baysY.isEmpty() ? "" : "\n    baysY: " + list(baysY)),
                "STOREYS",
                list(storeys),
                "LOADS",
                list(Collections.nCopies(storeys.size(), beamLoad)),
                "MASSES",
                list(Collections.nCopies(storeys.size(), Double.valueOf(Digits.of(beamLoad * beams / Unit.GRAVITY)))),
                "PATTERN",
                baysY.isEmpty() ? "triangular" : "first-mode",
                "ELEMENT",
                canFail ? ", element: " + members.element : "",
                "JOINTS",
                members == Members.RC ? "\n  jointHoops: true   # the columns' hoops go on through the joints" : "",
                "CONTROL",
                canFail ? "" : ", control: {displacement: " + Digits.of(TARGET_DRIFT * total(storeys)) + ", steps: 60}",
                "ACTION",
                Digits.of(seismicRatio * weight));
        String text = Glossary.resource("new-frame.yaml").replace("MATERIALS\n", Glossary.resource(members.parts));
        text = baysY.isEmpty() ? text.replaceAll(", GJ: \\d+", "") : text;
        for (Map.Entry<String, String> value : values.entrySet()) {
            text = text.replace(value.getKey(), value.getValue());
        }
        return titled(text, title);
    }

    private static String titled(String text, String title) {
        return new StudySnapshot(Path.of("new"), text)
                .after(AttributeText.edit(PartAddress.STUDY, ModelPackage.Literals.STUDY__TITLE, title)
                        .change())
                .text();
    }

    private static double total(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).sum();
    }

    private static String list(List<Double> values) {
        return values.stream().map(FormulaText::number).collect(Collectors.joining(", ", "[", "]"));
    }
}
