package org.betaframe.opensees;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.fe.DampingFactors;
import org.betaframe.fe.Frame;
import org.betaframe.fe.analysis.ResolvedDamping;

/** Writes the damping of a time history. In OpenSees a later command replaces a part's factors, so each part gets its sums once. */
record DampingScript(TclWriter tcl, Frame frame) {
    void write(ResolvedDamping damping) {
        DampingFactors factors = damping.factors();
        Map<Double, List<Integer>> nodes =
                alike(byTag(factors.mass().length), node -> factors.uniformMass() + factors.mass()[node]);
        Map<List<Double>, List<Integer>> elements = alike(
                elementsByTag(),
                element ->
                        List.of(factors.current()[element], factors.initial()[element], factors.committed()[element]));
        if (nodes.size() == 1 && elements.size() == 1) {
            tcl.line(
                    "rayleigh",
                    nodes.keySet().iterator().next(),
                    numbers(elements.keySet().iterator().next()));
        } else {
            writeRegions(nodes, elements);
        }
        if (!damping.modalRatios().isEmpty()) {
            tcl.line("dampModes {", numbers(damping.modalRatios()), "}");
        }
        if (Stream.of(factors.committed(), factors.current())
                .flatMapToDouble(Arrays::stream)
                .anyMatch(factor -> factor > 0)) {
            tcl.omissions.add(
                    "where a material softens, damping on the tangent is negative in OpenSees and zero in the study");
        }
    }

    private void writeRegions(Map<Double, List<Integer>> nodes, Map<List<Double>, List<Integer>> elements) {
        int region = 0;
        for (Map.Entry<Double, List<Integer>> like : nodes.entrySet()) {
            if (like.getKey() > 0) {
                tcl.line(
                        "region", ++region, "-nodeOnly", numbers(like.getValue()), "-rayleigh", like.getKey(), 0, 0, 0);
            }
        }
        for (Map.Entry<List<Double>, List<Integer>> like : elements.entrySet()) {
            if (like.getKey().stream().anyMatch(factor -> factor > 0)) {
                tcl.line(
                        "region",
                        ++region,
                        "-eleOnly",
                        numbers(like.getValue()),
                        "-rayleigh",
                        0,
                        numbers(like.getKey()));
            }
        }
    }

    /** A member with offsets or bowing is several elements in the script, which all take its damping. */
    private Map<Integer, Integer> elementsByTag() {
        MemberScript members = new MemberScript(new TclWriter(), frame);
        IntStream.range(0, frame.members().size()).forEach(member -> members.write(member, "", 0));
        Map<Integer, Integer> elements = byTag(frame.topology().elementCount());
        elements.putAll(members.owners());
        return elements;
    }

    private static Map<Integer, Integer> byTag(int count) {
        Map<Integer, Integer> parts = new TreeMap<>();
        IntStream.range(0, count).forEach(part -> parts.put(part + 1, part));
        return parts;
    }

    /** The tags of the parts that have the same factors. */
    private static <T> Map<T, List<Integer>> alike(Map<Integer, Integer> partsByTag, Function<Integer, T> factors) {
        Map<T, List<Integer>> tags = new LinkedHashMap<>();
        partsByTag.forEach((tag, part) -> tags.computeIfAbsent(factors.apply(part), key -> new ArrayList<>())
                .add(tag));
        return tags;
    }

    private static double[] numbers(List<? extends Number> values) {
        return values.stream().mapToDouble(Number::doubleValue).toArray();
    }
}
