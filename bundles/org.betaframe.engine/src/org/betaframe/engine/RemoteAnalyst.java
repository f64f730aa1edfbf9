package org.betaframe.engine;

import java.util.function.UnaryOperator;
import org.betaframe.engine.internal.run.StudyParcel;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Answers a {@link Cluster}'s jobs of one study, from any number of threads. It needs neither OSGi nor the study's files. */
public final class RemoteAnalyst implements UnaryOperator<byte[]> {
    private final StudyParcel parcel;

    public RemoteAnalyst(byte[] study) {
        parcel = StudyParcel.unpack(study);
    }

    @Override
    @NonNullByDefault({})
    public byte[] apply(byte[] job) {
        return parcel.answer(job);
    }
}
