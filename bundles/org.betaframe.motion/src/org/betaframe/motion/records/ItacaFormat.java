package org.betaframe.motion.records;

import java.util.regex.Pattern;

/** ITACA's corrected series: a short header that ends with what the series is, and then several values on each line. */
final class ItacaFormat implements Format {
    private static final Pattern STEP = Lines.pattern("^\\s*Time Increment \\(s\\)\\s*:\\s*#");
    private static final Pattern COUNT = Lines.pattern("^\\s*Number of Data\\s*:\\s*#");
    private static final Pattern KIND = Lines.pattern("^\\s*\\w+ time (?:series|history).*");

    @Override
    public String name() {
        return "ITACA";
    }

    @Override
    public boolean recognises(Lines lines) {
        return lines.find(STEP).isPresent() && lines.find(KIND).isPresent();
    }

    @Override
    public Content read(Lines lines, RecordHints hints) throws RecordException {
        Lines.Found kind = lines.find(KIND).orElseThrow();
        Wording.requireAcceleration(kind.match().group());
        return new Content(
                Lines.counted(
                        lines.numbers(kind.index() + 1, lines.size()),
                        lines.require(COUNT, "the number of data").number(1)),
                lines.find(STEP).orElseThrow().number(1),
                Wording.unitIn(kind.match().group()));
    }
}
