package org.betaframe.motion.records;

import java.util.Optional;
import java.util.regex.Pattern;

/** PEER's AT2. The last line of its header gives the count and the step, after their labels or before them. */
final class PeerFormat implements Format {
    private static final Pattern NEW = Lines.pattern("^\\s*NPTS\\s*=\\s*#\\s*,?\\s*DT\\s*=\\s*#");
    private static final Pattern OLD = Lines.pattern("^\\s*#[\\s,]+#\\s+NPTS\\s*,?\\s*DT");

    @Override
    public String name() {
        return "PEER AT2";
    }

    private static Optional<Lines.Found> sizes(Lines lines) {
        return lines.find(NEW).or(() -> lines.find(OLD));
    }

    @Override
    public boolean recognises(Lines lines) {
        return sizes(lines).isPresent();
    }

    @Override
    public Content read(Lines lines, RecordHints hints) throws RecordException {
        Lines.Found sizes = sizes(lines).orElseThrow();
        String kind = lines.all().subList(0, sizes.index()).stream()
                .filter(line -> !line.isBlank())
                .reduce("", (earlier, later) -> later);
        Wording.requireAcceleration(kind);
        return new Content(
                Lines.counted(lines.numbers(sizes.index() + 1, lines.size()), sizes.number(1)),
                sizes.number(2),
                Wording.unitIn(kind + "\n" + lines.get(sizes.index())));
    }
}
