package org.betaframe.motion.records;

import java.util.regex.Pattern;

/** The DYNA layout of ESM and ITACA: lines of KEY: value, and then one value on each line. */
final class EsmFormat implements Format {
    private static final Pattern STEP = Lines.pattern("^\\s*SAMPLING_INTERVAL_S\\s*:\\s*#");
    private static final Pattern COUNT = Lines.pattern("^\\s*NDATA\\s*:\\s*#");
    private static final Pattern UNITS = Lines.pattern("^\\s*UNITS\\s*:.*");
    private static final Pattern TYPE = Lines.pattern("^\\s*DATA_TYPE\\s*:.*");
    private static final Pattern ANY_KEY = Lines.pattern("^\\s*[A-Z][^:]*:");

    @Override
    public String name() {
        return "ESM";
    }

    @Override
    public boolean recognises(Lines lines) {
        return lines.find(Lines.pattern("^\\s*SAMPLING_INTERVAL_S\\s*:")).isPresent();
    }

    @Override
    public Content read(Lines lines, RecordHints hints) throws RecordException {
        String units = lines.find(UNITS).map(found -> found.match().group()).orElse("");
        Wording.requireAcceleration(
                lines.find(TYPE).map(found -> found.match().group()).orElse(""));
        Wording.requireAcceleration(units);
        int lastKey = lines.findAll(ANY_KEY, Lines.HEAD)
                .mapToInt(Lines.Found::index)
                .max()
                .orElseThrow();
        return new Content(
                Lines.counted(
                        lines.numbers(lastKey + 1, lines.size()),
                        lines.require(COUNT, "NDATA").number(1)),
                lines.require(STEP, "SAMPLING_INTERVAL_S").number(1),
                Wording.unitIn(units));
    }
}
