package org.betaframe.motion.records;

/** One layout of record files. */
interface Format {
    String name();

    boolean recognises(Lines lines);

    Content read(Lines lines, RecordHints hints) throws RecordException;
}
