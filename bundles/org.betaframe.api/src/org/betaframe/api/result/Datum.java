package org.betaframe.api.result;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A value in the results, shaped like JSON. */
public sealed interface Datum {
    /** A number. One that is not finite is shown as missing. */
    record Numeric(double value) implements Datum {}

    /** Plain text, never markup. */
    record Text(String value) implements Datum {}

    /** A list. */
    record Series(List<Datum> items) implements Datum {
        public Series {
            items = List.copyOf(items);
        }
    }

    /** Values by name, in their order. */
    record Group(Map<String, Datum> entries) implements Datum {
        public Group {
            entries = Collections.unmodifiableMap(new LinkedHashMap<>(entries));
        }
    }

    static Datum of(double value) {
        return new Numeric(value);
    }

    static Datum of(String value) {
        return new Text(value);
    }

    static Datum of(double[] values) {
        return new Series(Arrays.stream(values).mapToObj(Datum::of).toList());
    }

    /** One number for each name. */
    static Datum of(List<String> names, double[] values) {
        Map<String, Datum> entries = new LinkedHashMap<>();
        for (int index = 0; index < values.length; index++) {
            entries.put(names.get(index), of(values[index]));
        }
        return new Group(entries);
    }
}
