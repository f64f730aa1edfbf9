package org.betaframe.engine.internal.compile;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.betaframe.expression.Dimension;
import org.betaframe.expression.Spelling;
import org.betaframe.expression.Value;
import org.betaframe.model.ListSetting;
import org.betaframe.model.MapSetting;
import org.betaframe.model.ScalarSetting;
import org.betaframe.model.Setting;
import org.betaframe.model.SettingValue;

/** Reads the mappings and lists inside a task's keys. What is wrong is reported, and gives nothing or NaN. */
record NestedSettings(Fields fields) {
    /** @param form what was expected, for the error */
    List<Setting> entries(Setting setting, String form) {
        if (setting.getValue() instanceof MapSetting map && !map.getEntries().isEmpty()) {
            return map.getEntries();
        }
        fields.error(setting, "must be a mapping, as in " + form);
        return List.of();
    }

    /** A mapping with fixed keys, of which the first few are required. */
    Map<String, Setting> keyed(Setting setting, List<String> keys, int required) {
        Map<String, Setting> found = new LinkedHashMap<>();
        List<Setting> entries = entries(setting, "{" + String.join(": ..., ", keys) + ": ...}");
        for (Setting entry : entries) {
            found.put(entry.getName(), entry);
            if (!keys.contains(entry.getName())) {
                fields.error(entry, "unknown key '" + entry.getName() + "'" + Spelling.hint(entry.getName(), keys));
            }
        }
        keys.stream()
                .limit(required)
                .filter(key -> !entries.isEmpty() && !found.containsKey(key))
                .forEach(key -> fields.error(setting, "it needs '" + key + "'"));
        return found;
    }

    /** The items of a list, or a single value as a list of one. */
    List<ScalarSetting> scalars(Setting setting, String form) {
        List<SettingValue> items = setting.getValue() instanceof ListSetting list
                ? list.getItems()
                : Collections.singletonList(setting.getValue());
        List<ScalarSetting> scalars = items.stream()
                .flatMap(item -> OptionReader.scalar(item).stream())
                .toList();
        if (scalars.isEmpty() || scalars.size() < items.size()) {
            fields.error(setting, "must be " + form);
            return List.of();
        }
        return scalars;
    }

    /** @param dimension if known, a unit that is written must be of it */
    double number(Setting setting, Optional<Dimension> dimension) {
        Optional<ScalarSetting> scalar = OptionReader.scalar(setting.getValue());
        if (scalar.isEmpty()) {
            fields.error(setting, "needs a single value");
        }
        return scalar.map(found -> number(found, dimension)).orElse(Double.NaN);
    }

    double number(ScalarSetting scalar, Optional<Dimension> dimension) {
        Value value = fields.value(scalar, "text");
        if (dimension.isPresent() && value.dimension().isPresent() && !dimension.equals(value.dimension())) {
            fields.error(
                    scalar,
                    "must be " + dimension.get().describe() + ", but is "
                            + value.dimension().get().describe());
        }
        return value.evaluator().at(fields.symbols.means);
    }
}
