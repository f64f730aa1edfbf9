package org.betaframe.engine.internal.compile;

import java.util.function.Function;
import org.betaframe.engine.internal.plan.Recipe;
import org.betaframe.expression.Dimension;
import org.betaframe.expression.Evaluator;
import org.betaframe.fe.material.Concrete01;
import org.betaframe.fe.material.LinearElastic;
import org.betaframe.fe.material.MaterialLaw;
import org.betaframe.fe.material.Steel01;
import org.betaframe.model.Concrete01Material;
import org.betaframe.model.Material;
import org.betaframe.model.Steel01Material;
import org.betaframe.model.Study;

/** Compiles {@code materials}. */
final class MaterialCompiler {
    private MaterialCompiler() {}

    static Catalog<Recipe<MaterialLaw>> compile(Study study, Symbols symbols) {
        Catalog<Recipe<MaterialLaw>> materials = new Catalog<>("material");
        for (Material material : study.getMaterials()) {
            Fields fields = Fields.random(symbols);
            materials.put(material.getName(), fields.recipe(material, law(material, fields)));
        }
        return materials;
    }

    private static Function<double[], MaterialLaw> law(Material material, Fields fields) {
        if (material instanceof Concrete01Material) {
            Evaluator strength = magnitude(fields, fields.real(material, "fc", Dimension.STRESS));
            Evaluator peakStrain = magnitude(fields, fields.real(material, "epsc0", Dimension.NONE));
            Evaluator crushingStrength = magnitude(fields, fields.real(material, "fcu", Dimension.STRESS));
            Evaluator crushingStrain = magnitude(fields, fields.real(material, "epscu", Dimension.NONE));
            return slots -> new Concrete01(
                    strength.at(slots), peakStrain.at(slots), crushingStrength.at(slots), crushingStrain.at(slots));
        }
        Evaluator modulus = fields.real(material, "E", Dimension.STRESS);
        if (material instanceof Steel01Material) {
            Evaluator yieldStress = fields.real(material, "fy", Dimension.STRESS);
            Evaluator hardening = fields.real(material, "b", Dimension.NONE);
            return slots -> new Steel01(yieldStress.at(slots), modulus.at(slots), hardening.at(slots));
        }
        return slots -> new LinearElastic(modulus.at(slots));
    }

    /**
     * Compression may be written as negative. The sign at the means tells which convention is meant, so a sample
     * that crosses zero is still an impossible input and is not folded back.
     */
    private static Evaluator magnitude(Fields fields, Evaluator field) {
        return field.at(fields.symbols.means) < 0 ? field.times(-1) : field;
    }
}
