package org.betaframe.api.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import org.betaframe.probability.StandardNormal;

/** All that a task has to say. Each value becomes a key of the task in {@code results.json}. */
public final class Findings {
    /** The keys that the product itself writes for every task. */
    private static final Set<String> RESERVED = Set.of(
            "status",
            "method",
            "subject",
            "reason",
            "evaluations",
            "analyses",
            "reused",
            "unresolved",
            "seconds",
            "warnings",
            "notes",
            "headlines",
            "tables",
            "charts");

    private final Builder content = new Builder();

    private Findings(Builder builder) {
        content.add(builder);
    }

    public static Builder builder() {
        return new Builder();
    }

    public Map<String, Datum> values() {
        return Collections.unmodifiableMap(content.values);
    }

    /** The number under a key; empty if the key holds anything else. */
    public OptionalDouble number(String key) {
        return content.values.get(key) instanceof Datum.Numeric number
                ? OptionalDouble.of(number.value())
                : OptionalDouble.empty();
    }

    /** The 95% intervals, by the key of the value that each belongs to. */
    public Map<String, Interval> intervals() {
        return Collections.unmodifiableMap(content.intervals);
    }

    /** The keys of the values that a summary shows. */
    public Map<String, Label> headlines() {
        return Collections.unmodifiableMap(content.headlines);
    }

    public List<Table> tables() {
        return Collections.unmodifiableList(content.tables);
    }

    public List<Chart> charts() {
        return Collections.unmodifiableList(content.charts);
    }

    public List<String> warnings() {
        return Collections.unmodifiableList(content.warnings);
    }

    /** The warnings whose cause no other part of the run tells. A summary of the whole run shows only these. */
    public List<String> newWarnings() {
        return content.warnings.stream()
                .filter(warning -> !content.repeated.contains(warning))
                .toList();
    }

    public List<String> notes() {
        return Collections.unmodifiableList(content.notes);
    }

    /** How the answer's uncertainty divides among the variables; empty if the method cannot tell. */
    public Optional<Shares> shares() {
        return content.shares.flatMap(Supplier::get);
    }

    /** Collects findings in the order in which they are shown. */
    public static final class Builder {
        private final Map<String, Datum> values = new LinkedHashMap<>();
        private final Map<String, Interval> intervals = new LinkedHashMap<>();
        private final Map<String, Label> headlines = new LinkedHashMap<>();
        private final List<Table> tables = new ArrayList<>();
        private final List<Chart> charts = new ArrayList<>();
        private final List<String> warnings = new ArrayList<>();
        private final Set<String> repeated = new HashSet<>();
        private final List<String> notes = new ArrayList<>();

        private Optional<Supplier<Optional<Shares>>> shares = Optional.empty();

        private Builder() {}

        /** @throws IllegalArgumentException if the key is reserved or taken */
        public Builder value(String key, Datum value) {
            if (RESERVED.contains(key) || values.putIfAbsent(key, value) != null) {
                throw new IllegalArgumentException("the result key '" + key + "' is taken");
            }
            return this;
        }

        public Builder number(String key, double value) {
            return value(key, Datum.of(value));
        }

        public Builder text(String key, String value) {
            return value(key, Datum.of(value));
        }

        /** A number that the summary shows too. */
        public Builder headline(String key, Label label, double value) {
            headlines.put(key, label);
            return number(key, value);
        }

        /** A value's interval, which is written under its key with {@code Interval} appended. */
        public Builder interval(String key, Interval interval) {
            intervals.put(key, interval);
            return this;
        }

        /** The interval of {@code pf}, and the one of {@code beta} that follows from it. */
        public Builder probabilityInterval(Interval pf) {
            return interval("pf", pf)
                    .interval(
                            "beta",
                            new Interval(-StandardNormal.quantile(pf.high()), -StandardNormal.quantile(pf.low())));
        }

        public Builder table(Table table) {
            tables.add(table);
            return this;
        }

        public Builder chart(Chart chart) {
            charts.add(chart);
            return this;
        }

        /** Something about this very answer that may make it misleading. */
        public Builder warning(String warning) {
            warnings.add(warning);
            return this;
        }

        /** A warning that holds for this answer, but whose cause another part of the run tells already. */
        public Builder repeatedWarning(String warning) {
            repeated.add(warning);
            return warning(warning);
        }

        /** What the method assumes, and how far to trust it in general. */
        public Builder note(String note) {
            notes.add(note);
            return this;
        }

        /**
         * How the answer's uncertainty divides among the variables, in place of any earlier shares. They are not shown, and are
         * worked out only if the run reports the share of a group, such as the model's own error.
         */
        public Builder shares(Supplier<Optional<Shares>> whenWanted) {
            shares = Optional.of(whenWanted);
            return this;
        }

        public Builder shares(Shares known) {
            return shares(() -> Optional.of(known));
        }

        public Builder add(Findings other) {
            return add(other.content);
        }

        private Builder add(Builder other) {
            other.values.forEach(this::value);
            intervals.putAll(other.intervals);
            headlines.putAll(other.headlines);
            tables.addAll(other.tables);
            charts.addAll(other.charts);
            warnings.addAll(other.warnings);
            repeated.addAll(other.repeated);
            notes.addAll(other.notes);
            other.shares.ifPresent(this::shares);
            return this;
        }

        public Findings build() {
            return new Findings(this);
        }
    }
}
