package org.betaframe.engine.internal.run;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.betaframe.engine.internal.compile.Diagnostics;
import org.betaframe.engine.internal.compile.StudyCompiler;
import org.betaframe.engine.internal.plan.AnalysisPlan;
import org.betaframe.engine.internal.plan.Plan;
import org.betaframe.engine.internal.plan.Response;
import org.betaframe.engine.internal.plan.SweepTask;
import org.betaframe.model.yaml.StudyResource;
import org.betaframe.motion.Accelerogram;
import org.eclipse.emf.common.util.URI;

/** A study's text and records as they travel to another machine, and its jobs after them. */
public final class StudyParcel {
    private final StudyResource resource;
    private final Map<String, Accelerogram> records;

    /** By the overrides of the constants, which differ between the points of a sweep. */
    private final Map<Map<String, String>, List<AnalysisPlan>> compiled = new HashMap<>();

    private StudyParcel(StudyResource resource, Map<String, Accelerogram> records) {
        this.resource = resource;
        this.records = records;
    }

    static byte[] pack(Plan plan) {
        Map<String, Accelerogram> records = new TreeMap<>(plan.records());
        plan.tasks().stream()
                .flatMap(task -> task instanceof SweepTask sweep ? sweep.points().stream() : Stream.empty())
                .forEach(point -> records.putAll(point.plan().records()));
        Packer packer = new Packer();
        return packer.text(plan.text())
                .map(records, motion -> packer.number(motion.step()).numbers(motion.values()))
                .finish();
    }

    public static StudyParcel unpack(byte[] packed) {
        Unpacker in = new Unpacker(packed);
        StudyResource resource = new StudyResource(URI.createURI("study.yaml"));
        try {
            resource.load(new ByteArrayInputStream(in.text().getBytes(StandardCharsets.UTF_8)), null);
        } catch (IOException notFromMemory) {
            throw new UncheckedIOException(notFromMemory);
        }
        return new StudyParcel(resource, in.map(() -> new Accelerogram(in.number(), in.numbers())));
    }

    static byte[] pack(Job job) {
        Packer packer = new Packer();
        Consumer<Response> response = wanted -> packer.text(wanted.key()).count(wanted.index());
        return packer.map(job.analysis().origin().overrides(), packer::text)
                .text(job.analysis().origin().digest())
                .numbers(job.slots())
                .list(job.responses(), response)
                .text(job.kept().name())
                .optional(job.followed(), response)
                .optional(
                        job.shaking(), shaking -> packer.count(shaking.record()).number(shaking.factor()))
                .finish();
    }

    public byte[] answer(byte[] packed) {
        Unpacker in = new Unpacker(packed);
        AnalysisPlan analysis = analysis(in.map(in::text), in.text());
        Supplier<Response> response = () -> new Response(analysis, in.text(), in.count());
        Job job = new Job(
                analysis,
                in.numbers(),
                in.list(response),
                AnalysisOutcome.Kept.valueOf(in.text()),
                in.optional(response),
                in.optional(() -> new Job.Shaking(in.count(), in.number())));
        return Answer.pack(job, job.run());
    }

    private synchronized AnalysisPlan analysis(Map<String, String> overrides, String digest) {
        return compiled
                .computeIfAbsent(
                        overrides,
                        given -> StudyCompiler.analyses(
                                resource.study().orElseThrow(), given, new Diagnostics(resource), records))
                .stream()
                .filter(analysis -> analysis.origin().digest().equals(digest))
                .findFirst()
                .orElseThrow(
                        () -> new IllegalStateException(
                                "this machine reads the study differently from the one that sent it; give both the same Java and kind of processor"));
    }
}
