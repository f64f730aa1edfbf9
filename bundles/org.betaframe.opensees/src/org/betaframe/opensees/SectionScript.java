package org.betaframe.opensees;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.betaframe.api.result.Digits;
import org.betaframe.fe.Formulation;
import org.betaframe.fe.material.LinearElastic;
import org.betaframe.fe.material.MaterialLaw;
import org.betaframe.fe.material.Parallel;
import org.betaframe.fe.section.CrossSection;
import org.betaframe.fe.section.ElasticProperties;
import org.betaframe.fe.section.FibreLayout;

/** Writes the materials and sections of a frame as they are first needed, and numbers them. */
final class SectionScript {
    /** OpenSees adds a law of torsion to a section's own GJ, which is made this much stiffer or softer so as not to count. */
    private static final double APART = 1e8;

    private final TclWriter tcl;
    private final Map<Object, Integer> materials = new HashMap<>();
    private final Map<List<Object>, Integer> sections = new HashMap<>();

    SectionScript(TclWriter tcl) {
        this.tcl = tcl;
    }

    /** @param kind of the member; an elastic one takes the first slope of each law */
    int tag(CrossSection section, Formulation.Kind kind) {
        boolean linear = kind == Formulation.Kind.ELASTIC;
        Optional<MaterialLaw> twist = section.inelasticTorsion().filter(law -> !linear);
        double torsion = section.initialStiffness().torsion()
                * (twist.isEmpty() ? 1 : kind == Formulation.Kind.FORCE_BASED ? APART : 1 / APART);
        Map<String, MaterialLaw> added = new LinkedHashMap<>();
        Optional<Integer> base = section.match(
                elastic -> Optional.of(elastic(elastic, torsion)),
                layout -> Optional.of(fibres(layout, linear, torsion)),
                laws -> {
                    for (int row = 0; row < laws.laws().size(); row++) {
                        added.put(List.of("P", "Mz", "My").get(row), laws.laws().get(row));
                    }
                    if (torsion > 0) {
                        added.put("T", new LinearElastic(torsion));
                    }
                    return Optional.empty();
                },
                bar -> {
                    throw new IllegalArgumentException("a truss takes its material, and no section");
                });
        section.shear(1).ifPresent(law -> added.put("Vy", law));
        section.shear(2).ifPresent(law -> added.put("Vz", law));
        twist.ifPresent(law -> added.put("T", law));
        if (added.isEmpty()) {
            return base.orElseThrow();
        }
        String words = added.entrySet().stream()
                        .map(entry -> tag(entry.getValue(), linear) + " " + entry.getKey())
                        .collect(Collectors.joining(" "))
                + base.map(tag -> " -section " + tag).orElse("");
        return once(List.of(words), tag -> tcl.line("section Aggregator", tag, words));
    }

    /** The tag of a section, which is written the first time that it is asked for. */
    private int once(List<Object> key, IntConsumer write) {
        if (!sections.containsKey(key)) {
            sections.put(key, sections.size() + 1);
            write.accept(sections.size());
        }
        return sections.get(key);
    }

    /** With both moduli equal to one, the section's properties are its stiffnesses. */
    private int elastic(ElasticProperties section, double torsion) {
        return once(
                List.of(section, torsion),
                tag -> tcl.line(
                        "section Elastic",
                        tag,
                        1,
                        section.entry(0, 0),
                        section.bending(),
                        section.order() == 2 ? "" : new double[] {section.entry(2, 2), 1, torsion}));
    }

    int fibres(FibreLayout layout, boolean linear, double torsion) {
        int[] laws = layout.groups().stream()
                .mapToInt(group -> tag(group.law(), linear))
                .toArray();
        return once(
                List.of(layout, linear, torsion),
                tag -> tcl.block(
                        () -> IntStream.range(0, laws.length)
                                .forEach(group -> fibres(layout.groups().get(group), laws[group])),
                        "section Fiber",
                        tag,
                        torsion > 0 ? "-GJ " + Digits.exact(torsion) : "",
                        "-noCentroid"));
    }

    private int tag(MaterialLaw law, boolean linear) {
        if (!linear) {
            return tag(law);
        }
        double modulus = law.initialModulus();
        // A fibre may have no stiffness, or take some away.
        return tag(
                modulus > 0
                        ? new LinearElastic(modulus)
                        : new Parallel(List.of(new LinearElastic(1)), List.of(modulus)));
    }

    private void fibres(FibreLayout.Fibres fibres, int material) {
        IntStream.range(0, fibres.areas().length)
                .forEach(fibre ->
                        tcl.line("fiber", fibres.y()[fibre], fibres.z()[fibre], fibres.areas()[fibre], material));
    }

    int tag(MaterialLaw law) {
        if (!materials.containsKey(law)) {
            MaterialCommand.Words words = law.accept(new MaterialCommand(tcl.omissions, this::tag));
            materials.put(law, materials.size() + 1);
            tcl.line("uniaxialMaterial", words.type(), materials.get(law), words.numbers(), words.options());
        }
        return materials.get(law);
    }

    /** Writes a material that is no law of a study, and numbers it. */
    int tag(Object owner, MaterialCommand.Words words) {
        if (!materials.containsKey(owner)) {
            materials.put(owner, materials.size() + 1);
            tcl.line("uniaxialMaterial", words.type(), materials.get(owner), words.numbers());
        }
        return materials.get(owner);
    }
}
