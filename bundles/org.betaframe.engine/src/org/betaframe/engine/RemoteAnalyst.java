package org.betaframe.engine;

import org.betaframe.engine.internal.run.StudyParcel;

/** Answers a {@link Cluster}'s jobs of one study, from any number of threads. It needs neither OSGi nor the study's files. */
public final class RemoteAnalyst {
    private final StudyParcel parcel;

    public RemoteAnalyst(byte[] study) {
        parcel = StudyParcel.unpack(study);
    }

    public byte[] answer(byte[] job) {
        return parcel.answer(job);
    }
}
