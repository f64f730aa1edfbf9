package org.betaframe.study.internal.section;

import java.util.Optional;
import java.util.function.Function;
import org.betaframe.expression.Dimension;
import org.betaframe.expression.Evaluator;
import org.betaframe.fe.Space;
import org.betaframe.fe.material.MaterialLaw;
import org.betaframe.fe.section.CrossSection;
import org.betaframe.fe.section.FibreLayout;
import org.betaframe.fe.section.SteelI;
import org.betaframe.members.steel.SteelSection;
import org.betaframe.model.SteelISection;
import org.betaframe.structural.Parametric;
import org.betaframe.study.internal.material.MaterialCatalog;
import org.betaframe.study.internal.scope.Fields;
import org.betaframe.study.internal.scope.Symbols;

/** Compiles a {@code steel-i}. */
public final class SteelICompiler {
    /** E / G for Poisson's ratio of 0.3. */
    private static final double MODULUS_OVER_SHEAR = 2.6;

    private final SectionFields parts;

    SteelICompiler(SectionFields parts) {
        this.parts = parts;
    }

    /** The section as the hinges of a steel member take it. Empty if it has errors. */
    public static Optional<Parametric<SteelSection>> modelOf(
            SteelISection section, Symbols symbols, Space space, MaterialCatalog materials) {
        SectionFields parts = new SectionFields(Fields.random(symbols), materials, space);
        Function<double[], SteelI> shape = new SteelICompiler(parts).shape(section);
        Function<double[], MaterialLaw> steel = parts.material(section, "material");
        double millimetre = 1e-3 / symbols.units.size(Dimension.LENGTH);
        double megapascal = symbols.units.megapascal();
        return parts.fields().finish(section, slots -> {
            MaterialLaw law = steel.apply(slots);
            return new SteelSection(
                    shape.apply(slots),
                    law.initialModulus() * law.yieldStrain(),
                    law.initialModulus(),
                    millimetre,
                    megapascal);
        });
    }

    private Function<double[], SteelI> shape(SteelISection section) {
        Evaluator depth = parts.length(section, "depth");
        Evaluator flangeWidth = parts.length(section, "flangeWidth");
        Evaluator flangeThickness = parts.length(section, "flangeThickness");
        Evaluator webThickness = parts.length(section, "webThickness");
        return slots ->
                new SteelI(depth.at(slots), flangeWidth.at(slots), flangeThickness.at(slots), webThickness.at(slots));
    }

    Function<double[], CrossSection> compile(SteelISection section) {
        Function<double[], SteelI> shapes = shape(section);
        Function<double[], MaterialLaw> steel = parts.material(section, "material");
        int layers = parts.layers(section);
        Optional<Evaluator> given = Fields.has(section, "GJ") || Fields.has(section, "T")
                ? Optional.of(parts.torsion(section))
                : Optional.empty();
        return slots -> {
            SteelI shape = shapes.apply(slots);
            MaterialLaw law = steel.apply(slots);
            double torsion =
                    Fields.at(given, slots).orElse(law.initialModulus() / MODULUS_OVER_SHEAR * shape.torsionConstant());
            return shape.fibres(
                    parts.space() == Space.PLANE ? new FibreLayout.Builder() : new FibreLayout.Builder(torsion),
                    law,
                    layers);
        };
    }
}
