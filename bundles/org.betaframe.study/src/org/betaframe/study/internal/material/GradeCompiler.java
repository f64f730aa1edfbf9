package org.betaframe.study.internal.material;

import java.util.Optional;
import java.util.function.Function;
import org.betaframe.expression.Evaluator;
import org.betaframe.members.concrete.ConcreteGrade;
import org.betaframe.members.concrete.RebarGrade;
import org.betaframe.members.masonry.MasonryGrade;
import org.betaframe.structural.LawRole;
import org.betaframe.study.internal.scope.Fields;

/** Compiles concrete, bars and masonry that are given by their strengths. */
record GradeCompiler(MaterialFields fields) {
    /** Its keys are read as stresses in any role, so that a wrong role gives one error. */
    GradeCompiler {
        if (fields.role() != LawRole.STRESS_STRAIN) {
            fields.fields()
                    .error(
                            fields.material(),
                            "its law is derived for stresses and strains, so it serves only in fibres and trusses;"
                                    + " give a spring or a section's force a type such as concrete01 or steel02");
            fields = new MaterialFields(fields.material(), fields.fields(), LawRole.STRESS_STRAIN);
        }
    }

    Function<double[], ConcreteGrade> concrete() {

        Evaluator strength = fields.magnitude(fields.stress("fc"));
        Optional<Evaluator> peakStrain = fields.optionalStrain("epsc0").map(fields::magnitude);
        double megapascal = fields.fields().symbols.units.megapascal();
        return slots -> ConcreteGrade.of(strength.at(slots), Fields.at(peakStrain, slots), megapascal);
    }

    Function<double[], RebarGrade> rebar() {

        Evaluator yieldStress = fields.stress("fy");
        Optional<Evaluator> strength = fields.optionalStress("fu");
        Optional<Evaluator> modulus = fields.optionalModulus("E");
        Optional<Evaluator> ultimateStrain = fields.optionalStrain("epsu");
        double[] means = fields.fields().symbols.means;
        if (strength.filter(given -> given.at(means) < yieldStress.at(means)).isPresent()) {
            fields.fields().error(fields.material(), "fu", "the tensile strength must not be below fy");
        }
        double megapascal = fields.fields().symbols.units.megapascal();
        return slots -> RebarGrade.of(
                yieldStress.at(slots),
                Fields.at(strength, slots),
                Fields.at(modulus, slots),
                Fields.at(ultimateStrain, slots),
                megapascal);
    }

    Function<double[], MasonryGrade> masonry() {
        Evaluator strength = fields.magnitude(fields.stress("fm"));
        Optional<Evaluator> shearStrength = fields.optionalStress("fv");
        Optional<Evaluator> modulus = fields.optionalModulus("E");
        double megapascal = fields.fields().symbols.units.megapascal();
        return slots -> MasonryGrade.of(
                strength.at(slots), Fields.at(shearStrength, slots), Fields.at(modulus, slots), megapascal);
    }
}
