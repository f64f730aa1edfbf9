package org.betaframe.engine.internal.compile;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.betaframe.api.Option;
import org.betaframe.api.result.Digits;
import org.betaframe.expression.Expression;
import org.betaframe.expression.Spelling;
import org.betaframe.model.ListSetting;
import org.betaframe.model.ScalarSetting;
import org.betaframe.model.Setting;
import org.betaframe.model.SettingValue;
import org.betaframe.model.Task;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Checks a task's keys against the options that its method declares.
 *
 * @param functions makes a compiler for each expression
 */
record OptionReader(Task task, Fields fields, Supplier<FunctionFields> functions) {
    /** The values of the options that are given and valid, by name. */
    Map<String, Object> read(List<Option<?>> options) {
        Map<String, Object> values = new LinkedHashMap<>();
        List<String> keys = Stream.concat(options.stream().map(Option::name), Stream.of("method", "fit"))
                .toList();
        for (Setting setting : task.getOptions()) {
            int index = keys.indexOf(setting.getName());
            if (index >= 0 && index < options.size()) {
                value(options.get(index), setting).ifPresent(value -> values.put(setting.getName(), value));
            } else {
                fields.error(
                        setting,
                        "unknown key '" + setting.getName() + "' for the method " + task.getMethod()
                                + (scalar(setting.getValue()).isEmpty()
                                                && setting.getValue() instanceof ScalarSetting
                                                && !Expression.isIdentifier(setting.getName())
                                        ? "; a comma ends a value inside {}, so quote an expression that has commas"
                                        : Spelling.hint(setting.getName(), keys)));
            }
        }
        for (Option<?> option : options) {
            if (option.isRequired() && !isGiven(task, option)) {
                fields.error(task, "the method " + task.getMethod() + " needs '" + option.name() + "'");
            }
        }
        return values;
    }

    static boolean isGiven(Task task, Option<?> option) {
        return task.getOptions().stream().anyMatch(setting -> setting.getName().equals(option.name()));
    }

    private Optional<?> value(Option<?> option, Setting setting) {
        if (option.kind() == Option.Kind.NUMBERS) {
            if (setting.getValue() instanceof ListSetting list
                    && list.getItems().stream().allMatch(item -> scalar(item).isPresent())) {
                return Optional.of(
                        list.getItems().stream().mapToDouble(this::number).toArray());
            }
            return refuse(setting, "must be a list of numbers");
        }
        Optional<ScalarSetting> scalar = scalar(setting.getValue());
        if (scalar.isEmpty()) {
            return refuse(setting, "needs a single value");
        }
        String text = scalar.get().getText();
        return switch (option.kind()) {
            case FUNCTION -> fields.present(functions.get().compile(scalar.get()));
            case INTEGER, NUMBER, NUMBERS -> bounded(option, setting);
            case CHOICE -> choice(setting, text, option.choices());
            case FLAG -> choice(setting, text, List.of("true", "false")).map(Boolean::valueOf);
            case TEXT -> Optional.of(text);
        };
    }

    private Optional<?> bounded(Option<?> option, Setting setting) {
        double number = number(setting.getValue());
        boolean whole = option.kind() == Option.Kind.INTEGER;
        if (Double.isNaN(number)) {
            return Optional.empty();
        }
        if (number < option.min() || number > option.max() || whole && number != Math.rint(number)) {
            return refuse(
                    setting,
                    "must be a " + (whole ? "whole " : "") + "number from " + Digits.of(option.min()) + " to "
                            + Digits.of(option.max()) + ", but is " + Digits.of(number));
        }
        return whole ? Optional.of((long) number) : Optional.of(number);
    }

    private double number(SettingValue scalar) {
        return fields.value(scalar, "text").evaluator().at(fields.symbols.means);
    }

    private Optional<String> choice(Setting setting, String text, List<String> choices) {
        return choices.stream()
                .filter(text::equalsIgnoreCase)
                .findFirst()
                .or(() -> refuse(setting, "'" + text + "' is not one of: " + String.join(", ", choices)));
    }

    private static Optional<ScalarSetting> scalar(@Nullable SettingValue value) {
        return value instanceof ScalarSetting scalar && scalar.getText() != null
                ? Optional.of(scalar)
                : Optional.empty();
    }

    private <T> Optional<T> refuse(Setting setting, String message) {
        fields.error(setting, message);
        return Optional.empty();
    }
}
