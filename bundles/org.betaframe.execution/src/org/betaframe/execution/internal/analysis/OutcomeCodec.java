package org.betaframe.execution.internal.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.betaframe.api.Course;
import org.betaframe.structural.Remark;
import org.betaframe.structural.Trace;
import org.betaframe.structural.analysis.Response;

/** A job's outcome as bytes, for the journal and for a cluster. The journal's key covers this class, so no entry is ever read with another layout than its own. */
final class OutcomeCodec {
    private record Reading(double value, List<Remark> remarks) {}

    private OutcomeCodec() {}

    private static String name(Response response) {
        return response.key() + "[" + response.index() + "]";
    }

    static byte[] pack(AnalysisJob job, AnalysisOutcome outcome) {
        Map<String, Reading> readings = new LinkedHashMap<>();
        IntStream.range(0, outcome.responses().length)
                .forEach(index -> readings.put(
                        name(job.responses().get(index)),
                        new Reading(
                                outcome.responses()[index], outcome.remarks().get(index))));
        // Most remarks hold for every response, so each is written once.
        List<Remark> remarks =
                outcome.remarks().stream().flatMap(List::stream).distinct().toList();
        BinaryWriter out = new BinaryWriter();
        return out.text(outcome.failure())
                .text(job.kept().name())
                .text(job.followed().map(OutcomeCodec::name).orElse(""))
                .list(
                        remarks,
                        remark -> out.text(remark.cause().name())
                                .count(remark.number())
                                .count(remark.place()))
                .map(
                        readings,
                        reading -> out.number(reading.value)
                                .list(reading.remarks, remark -> out.count(remarks.indexOf(remark))))
                .optional(outcome.trace(), trace -> out.numbers(trace.x()).numbers(trace.y()))
                .optional(
                        outcome.course(),
                        course -> out.number(course.step())
                                .map(course.parts(), out::numbers)
                                .numbers(course.peak()))
                .finish();
    }

    /** The stored outcome; empty if it lacks something that the job wants. */
    static Optional<AnalysisOutcome> unpack(AnalysisJob job, byte[] packed) {
        BinaryReader in = new BinaryReader(packed);
        String failure = in.text();
        boolean isTraced = AnalysisOutcome.Kept.valueOf(in.text()) == AnalysisOutcome.Kept.TRACE;
        String followed = in.text();
        List<Remark> remarks = in.list(() -> new Remark(Remark.Cause.valueOf(in.text()), in.count(), in.count()));
        Map<String, Reading> readings = in.map(() -> new Reading(in.number(), in.list(() -> remarks.get(in.count()))));
        Optional<Trace> trace = in.optional(() -> new Trace(in.numbers(), in.numbers()));
        Optional<Course> course = in.optional(() -> new Course(in.number(), in.map(in::numbers), in.numbers()));
        if (!failure.isEmpty()) {
            return Optional.of(AnalysisOutcome.failed(failure));
        }
        boolean wantsTrace = job.kept() == AnalysisOutcome.Kept.TRACE;
        if (wantsTrace && !isTraced
                || !job.followed().map(OutcomeCodec::name).orElse(followed).equals(followed)
                || !job.responses().stream().map(OutcomeCodec::name).allMatch(readings::containsKey)) {
            return Optional.empty();
        }
        List<Reading> wanted = job.responses().stream()
                .map(OutcomeCodec::name)
                .map(readings::get)
                .toList();
        return Optional.of(new AnalysisOutcome(
                "",
                wanted.stream().mapToDouble(Reading::value).toArray(),
                wanted.stream().map(Reading::remarks).toList(),
                trace.filter(kept -> wantsTrace),
                Optional.empty(),
                course.filter(kept -> job.followed().isPresent())));
    }
}
