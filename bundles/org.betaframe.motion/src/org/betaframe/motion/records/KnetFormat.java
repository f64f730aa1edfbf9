package org.betaframe.motion.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** K-NET and KiK-net: raw counts with a scale factor and an offset, which the record's mean stands for. */
final class KnetFormat implements Format {
    private static final Pattern SCALE = Lines.pattern("^\\s*Scale Factor\\s+#\\s*(\\([^)]*\\))\\s*/\\s*#");
    private static final Pattern RATE = Lines.pattern("^\\s*Sampling Freq\\(Hz\\)\\s+#");
    private static final Pattern DURATION = Lines.pattern("^\\s*Duration Time\\(s\\)\\s+#");
    private static final Pattern MEMO = Lines.pattern("^\\s*Memo\\.");
    private static final Pattern VERTICAL = Lines.pattern("^\\s*Dir\\.\\s+(U-D|3|6)\\s*$");

    @Override
    public String name() {
        return "K-NET";
    }

    @Override
    public boolean recognises(Lines lines) {
        return lines.find(RATE).isPresent();
    }

    @Override
    public Content read(Lines lines, RecordHints hints) throws RecordException {
        Lines.Found scale = lines.require(SCALE, "the scale factor");
        Wording.requireAcceleration(scale.match().group(2));
        double rate = lines.find(RATE).orElseThrow().number(1);
        double[] counts =
                lines.numbers(lines.require(MEMO, "its last line, Memo").index() + 1, lines.size());
        // The duration is in whole seconds, so a record may be a little longer than it says.
        Lines.counted(
                counts,
                Math.max(
                        counts.length,
                        Math.rint(rate * lines.require(DURATION, "the duration").number(1))));
        double mean = Arrays.stream(counts).average().orElse(0);
        List<String> notes = new ArrayList<>(List.of("The mean of the raw counts was removed."));
        lines.find(VERTICAL).ifPresent(found -> notes.add("This is a vertical component."));
        return new Content(
                Arrays.stream(counts)
                        .map(count -> (count - mean) * scale.number(1) / scale.number(3))
                        .toArray(),
                OptionalDouble.of(1 / rate),
                Wording.unitIn(scale.match().group(2)),
                1,
                notes);
    }
}
