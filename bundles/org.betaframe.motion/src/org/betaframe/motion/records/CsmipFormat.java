package org.betaframe.motion.records;

import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Volume 2 of the California Strong Motion Instrumentation Program: acceleration, velocity and displacement for each channel. */
final class CsmipFormat implements Format {
    private static final Pattern BLOCK =
            Lines.pattern("^\\s*#\\s+points of accel\\w* data equally spaced at\\s*#\\s*sec(.*)");
    private static final Pattern END = Lines.pattern("points of|^\\s*/&");
    private static final Pattern CHANNEL = Lines.pattern("^\\s*Chan\\s+\\d+\\s*:\\s*(\\d+\\s*deg|\\S+)");
    private static final Pattern TITLE = Lines.pattern("^\\s*(un)?corrected accelerogram");

    @Override
    public String name() {
        return "CSMIP V2";
    }

    @Override
    public boolean recognises(Lines lines) {
        return lines.find(BLOCK).isPresent()
                || lines.find(TITLE).isPresent() && lines.find(CHANNEL).isPresent();
    }

    @Override
    public Content read(Lines lines, RecordHints hints) throws RecordException {
        List<Lines.Found> blocks = lines.findAll(BLOCK, lines.size()).toList();
        if (blocks.isEmpty()) {
            throw new RecordException(
                    "it has no block of evenly spaced accelerations: it is truncated, or an uncorrected V1 file; take the V2 file");
        }
        int channel = Math.min(hints.channel().orElse(1), blocks.size());
        Lines.Found block = blocks.get(channel - 1);
        int end = lines.findAll(END, lines.size())
                .mapToInt(Lines.Found::index)
                .filter(index -> index > block.index())
                .findFirst()
                .orElse(lines.size());
        String orientation = lines.findAll(CHANNEL, block.index())
                .map(found -> " (" + found.match().group(1) + ")")
                .reduce("", (earlier, later) -> later);
        return new Content(
                Lines.counted(lines.numbers(block.index() + 1, end), block.number(1)),
                OptionalDouble.of(block.number(2)),
                Wording.unitIn(block.match().group(3)),
                blocks.size(),
                List.of("This is channel " + channel + orientation + " of " + blocks.size() + "."));
    }
}
