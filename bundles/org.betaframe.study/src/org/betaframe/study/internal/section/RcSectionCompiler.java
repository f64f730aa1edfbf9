package org.betaframe.study.internal.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.betaframe.expression.Dimension;
import org.betaframe.expression.Evaluator;
import org.betaframe.fe.Space;
import org.betaframe.fe.material.MaterialLaw;
import org.betaframe.fe.section.CrossSection;
import org.betaframe.fe.section.FibreLayout;
import org.betaframe.members.Overrides;
import org.betaframe.members.concrete.ConcreteGrade;
import org.betaframe.members.concrete.Hoops;
import org.betaframe.members.concrete.RcSection;
import org.betaframe.members.concrete.RebarGrade;
import org.betaframe.model.ConcreteMaterial;
import org.betaframe.model.HoopSet;
import org.betaframe.model.OverriddenValue;
import org.betaframe.model.RcCircleSection;
import org.betaframe.model.RcRectangleSection;
import org.betaframe.model.RebarMaterial;
import org.betaframe.model.Section;
import org.betaframe.structural.Parametric;
import org.betaframe.study.internal.material.MaterialCatalog;
import org.betaframe.study.internal.scope.Fields;
import org.betaframe.study.internal.scope.OverrideCompiler;
import org.betaframe.study.internal.scope.Symbols;
import org.eclipse.jdt.annotation.Nullable;

/** Compiles the keys that an {@code rc-rectangle} and an {@code rc-circle} share: their materials, their hoops and their overrides. */
public final class RcSectionCompiler {
    private static final String HOOPS = "hoops: {diameter: 10 mm, spacing: 100 mm}";

    /** The two sides of a single closed hoop. */
    static final double USUAL_LEGS = 2;

    private final SectionFields parts;
    private final Fields fields;
    private final Section section;
    private final Shape shape;

    /** A section's outline and bars, as functions of the variables. */
    record Shape(int layers, Function<double[], Plain> plain, Function<double[], Confined> confined) {}

    /** Cuts one sample of a shape into fibres of given laws. */
    interface Plain {
        FibreLayout fibres(
                FibreLayout.Builder start, MaterialLaw cover, MaterialLaw core, MaterialLaw steel, int layers);
    }

    /** Derives the model of one sample of a shape. */
    interface Confined {
        RcSection of(
                ConcreteGrade concrete, RebarGrade steel, Hoops hoops, RcSection.Meshing meshing, Overrides overrides);
    }

    RcSectionCompiler(SectionFields parts, Section section, Shape shape) {
        this.parts = parts;
        this.section = section;
        this.shape = shape;
        fields = parts.fields();
    }

    /** The model of a section whose hoops confine its core. Empty for any other section, and for one with errors. */
    public static Optional<Parametric<RcSection>> modelOf(
            Section section, Symbols symbols, Space space, MaterialCatalog materials) {
        SectionFields parts = new SectionFields(Fields.random(symbols), materials, space);
        return Optional.of(section)
                .filter(RcSectionCompiler::isConfined)
                .flatMap(confined -> shapeOf(section, parts))
                .flatMap(shape -> parts.fields().finish(section, new RcSectionCompiler(parts, section, shape).model()));
    }

    private static Optional<Shape> shapeOf(Section section, SectionFields parts) {
        if (section instanceof RcRectangleSection rectangle) {
            return Optional.of(new RcRectangleCompiler(parts).compile(rectangle));
        }
        return section instanceof RcCircleSection circle
                ? Optional.of(new RcCircleCompiler(parts).compile(circle))
                : Optional.empty();
    }

    /** What must change before a section can be that of an rc member, each as the rest of a sentence that starts "it needs". */
    public static List<String> needsOfMember(Section section, MaterialCatalog materials) {
        if (!(section instanceof RcRectangleSection || section instanceof RcCircleSection)) {
            return List.of("the type rc-rectangle or rc-circle");
        }
        List<String> needs = new ArrayList<>(wrongMaterials(section, materials));
        if (!Fields.has(section, "hoops")) {
            needs.add("its hoops, as in " + HOOPS);
        }
        Stream.of("core", "Vy", "Vz", "T")
                .filter(key -> Fields.has(section, key))
                .forEach(key -> needs.add("no '" + key + "', which the member derives"));
        return needs;
    }

    private static List<String> wrongMaterials(Section section, MaterialCatalog materials) {
        List<String> needs = new ArrayList<>();
        if (materials.isOtherThan(ConcreteMaterial.class, (String) value(section, "concrete"))) {
            needs.add("a 'concrete' such as {type: concrete, fc: 30 MPa}");
        }
        if (materials.isOtherThan(RebarMaterial.class, (String) value(section, "steel"))) {
            needs.add("a 'steel' such as {type: rebar, fy: 400 MPa}");
        }
        return needs;
    }

    private static @Nullable Object value(Section section, String key) {
        return section.eGet(section.eClass().getEStructuralFeature(key));
    }

    private static boolean isConfined(Section section) {
        return Fields.has(section, "hoops") && !Fields.has(section, "core");
    }

    Function<double[], CrossSection> compile() {
        if (isConfined(section)) {
            return model().andThen(RcSection::fibres);
        }
        if (Fields.has(section, "overrides")) {
            fields.error(section, "overrides", "they are for a section with 'hoops' and without a 'core'");
        }
        if (Fields.has(section, "hoops")) {
            fields.symbols.diagnostics.warning(
                    section,
                    "hoops",
                    "they change nothing, since 'core' gives the core's law; leave out one of the two");
        }
        Function<double[], MaterialLaw> concrete = parts.material(section, "concrete");
        Function<double[], MaterialLaw> core = Fields.has(section, "core") ? parts.material(section, "core") : concrete;
        Function<double[], MaterialLaw> steel = parts.material(section, "steel");
        Function<double[], FibreLayout.Builder> start = parts.layout(section);
        return slots -> shape.plain
                .apply(slots)
                .fibres(start.apply(slots), concrete.apply(slots), core.apply(slots), steel.apply(slots), shape.layers);
    }

    private Function<double[], RcSection> model() {
        List<String> needs = wrongMaterials(section, parts.materials());
        if (!needs.isEmpty()) {
            fields.error(
                    section,
                    "hoops",
                    "to derive its confined core from them, the section needs " + String.join(" and ", needs));
        }
        Function<double[], ConcreteGrade> concrete = parts.materials().concrete(fields, section, "concrete");
        Function<double[], RebarGrade> steel = parts.materials().rebar(fields, section, "steel");
        Function<double[], Hoops> hoops = hoops(steel);
        parts.refuseBoth(section, "T", "GJ");
        Optional<Evaluator> torsion =
                parts.torsionOfLaw(section).or(() -> fields.optional(section, "GJ", Dimension.RIGIDITY));
        Function<double[], Overrides> overrides = new OverrideCompiler(fields, RcSection.QUANTITIES)
                .compile(section.eContents().stream()
                        .filter(OverriddenValue.class::isInstance)
                        .map(OverriddenValue.class::cast)
                        .toList());
        return slots -> shape.confined
                .apply(slots)
                .of(
                        concrete.apply(slots),
                        steel.apply(slots),
                        hoops.apply(slots),
                        new RcSection.Meshing(shape.layers(), parts.space() != Space.PLANE, Fields.at(torsion, slots)),
                        overrides.apply(slots));
    }

    private Function<double[], Hoops> hoops(Function<double[], RebarGrade> ofBars) {
        HoopSet given = (HoopSet) Objects.requireNonNull(value(section, "hoops"));
        Evaluator diameter = parts.length(given, "diameter");
        Evaluator spacing = parts.length(given, "spacing");
        Evaluator legs = fields.number(given, "legs", USUAL_LEGS);
        Evaluator crossLegs =
                fields.optional(given, "crossLegs", Dimension.NONE).orElse(legs);
        if (parts.materials().isOtherThan(RebarMaterial.class, given.getSteel())) {
            fields.error(given, "steel", "hoops need a material such as {type: rebar, fy: 400 MPa}");
        }
        Function<double[], RebarGrade> steel =
                given.getSteel() == null ? ofBars : parts.materials().rebar(fields, given, "steel");
        return slots -> new Hoops(
                diameter.at(slots), spacing.at(slots), legs.at(slots), crossLegs.at(slots), steel.apply(slots));
    }
}
