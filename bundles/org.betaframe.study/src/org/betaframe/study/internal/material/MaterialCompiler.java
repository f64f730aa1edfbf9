package org.betaframe.study.internal.material;

import java.util.function.Function;
import org.betaframe.expression.Evaluator;
import org.betaframe.fe.material.MaterialLaw;
import org.betaframe.fe.material.SelfCentering;
import org.betaframe.members.concrete.ConcreteGrade;
import org.betaframe.members.concrete.RebarGrade;
import org.betaframe.members.masonry.MasonryGrade;
import org.betaframe.model.Concrete01Material;
import org.betaframe.model.Concrete02Material;
import org.betaframe.model.Concrete04Material;
import org.betaframe.model.ConcreteMaterial;
import org.betaframe.model.ElasticMaterial;
import org.betaframe.model.ElasticMultilinearMaterial;
import org.betaframe.model.ElasticPlasticMaterial;
import org.betaframe.model.FatigueMaterial;
import org.betaframe.model.Flag;
import org.betaframe.model.GapMaterial;
import org.betaframe.model.HardeningMaterial;
import org.betaframe.model.HystereticMaterial;
import org.betaframe.model.ImkBilinearMaterial;
import org.betaframe.model.ImkPeakOrientedMaterial;
import org.betaframe.model.ImkPinchedMaterial;
import org.betaframe.model.InitialStrainMaterial;
import org.betaframe.model.InitialStressMaterial;
import org.betaframe.model.MasonryMaterial;
import org.betaframe.model.MaterialVisitor;
import org.betaframe.model.MultilinearMaterial;
import org.betaframe.model.NoTensionMaterial;
import org.betaframe.model.ParallelMaterial;
import org.betaframe.model.Pinching4Material;
import org.betaframe.model.RebarMaterial;
import org.betaframe.model.ReinforcingSteelMaterial;
import org.betaframe.model.SelfCenteringMaterial;
import org.betaframe.model.SeriesMaterial;
import org.betaframe.model.Steel01Material;
import org.betaframe.model.Steel02Material;
import org.betaframe.model.SteelMpfMaterial;
import org.betaframe.model.StrainLimitsMaterial;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Compiles a material to its law as a function of the variables. */
@NonNullByDefault({})
final class MaterialCompiler implements MaterialVisitor<Function<double[], MaterialLaw>> {
    private final MaterialFields fields;
    private final MaterialCatalog catalog;

    MaterialCompiler(MaterialFields fields, MaterialCatalog catalog) {
        this.fields = fields;
        this.catalog = catalog;
    }

    @Override
    public Function<double[], MaterialLaw> visit(ElasticMaterial material) {
        return new ElasticCompiler(fields).elastic();
    }

    @Override
    public Function<double[], MaterialLaw> visit(NoTensionMaterial material) {
        return new ElasticCompiler(fields).noTension();
    }

    @Override
    public Function<double[], MaterialLaw> visit(ElasticPlasticMaterial material) {
        return new ElasticCompiler(fields).elasticPlastic();
    }

    @Override
    public Function<double[], MaterialLaw> visit(GapMaterial material) {
        return new ElasticCompiler(fields).gap(material.getDamage() == Flag.YES);
    }

    @Override
    public Function<double[], MaterialLaw> visit(StrainLimitsMaterial material) {
        return new CompositeCompiler(fields, catalog).strainLimits();
    }

    @Override
    public Function<double[], MaterialLaw> visit(FatigueMaterial material) {
        return new CompositeCompiler(fields, catalog).fatigue();
    }

    @Override
    public Function<double[], MaterialLaw> visit(InitialStrainMaterial material) {
        return new CompositeCompiler(fields, catalog).initialStrain();
    }

    @Override
    public Function<double[], MaterialLaw> visit(InitialStressMaterial material) {
        return new CompositeCompiler(fields, catalog).initialStress();
    }

    @Override
    public Function<double[], MaterialLaw> visit(ParallelMaterial material) {
        return new CompositeCompiler(fields, catalog).parallel(material);
    }

    @Override
    public Function<double[], MaterialLaw> visit(SeriesMaterial material) {
        return new CompositeCompiler(fields, catalog).series(material);
    }

    @Override
    public Function<double[], MaterialLaw> visit(ConcreteMaterial material) {
        return new GradeCompiler(fields).concrete().andThen(ConcreteGrade::law);
    }

    @Override
    public Function<double[], MaterialLaw> visit(RebarMaterial material) {
        return new GradeCompiler(fields).rebar().andThen(RebarGrade::law);
    }

    @Override
    public Function<double[], MaterialLaw> visit(MasonryMaterial material) {
        return new GradeCompiler(fields).masonry().andThen(MasonryGrade::law);
    }

    @Override
    public Function<double[], MaterialLaw> visit(Concrete01Material material) {
        return new ConcreteCompiler(fields).concrete01();
    }

    @Override
    public Function<double[], MaterialLaw> visit(Concrete02Material material) {
        return new ConcreteCompiler(fields).concrete02();
    }

    @Override
    public Function<double[], MaterialLaw> visit(Concrete04Material material) {
        return new ConcreteCompiler(fields).concrete04();
    }

    @Override
    public Function<double[], MaterialLaw> visit(MultilinearMaterial material) {
        return new PolylineCompiler(fields).multilinear();
    }

    @Override
    public Function<double[], MaterialLaw> visit(ElasticMultilinearMaterial material) {
        return new PolylineCompiler(fields).elasticMultilinear();
    }

    @Override
    public Function<double[], MaterialLaw> visit(HystereticMaterial material) {
        return new PolylineCompiler(fields).hysteretic(material);
    }

    @Override
    public Function<double[], MaterialLaw> visit(Pinching4Material material) {
        return new PolylineCompiler(fields).pinching4(material);
    }

    @Override
    public Function<double[], MaterialLaw> visit(SelfCenteringMaterial material) {
        Evaluator modulus = fields.modulus("k1");
        Evaluator activated = fields.modulus("k2");
        Evaluator activation = fields.stress("activation");
        Evaluator dissipation = fields.number("beta");
        Evaluator never = new Evaluator.Fixed(Double.POSITIVE_INFINITY);
        Evaluator slip = fields.optionalStrain("slip").orElse(never);
        Evaluator bearing = fields.optionalStrain("bearing").orElse(never);
        Evaluator bearingRatio = fields.number("bearingRatio", 1);
        return slots -> new SelfCentering(
                modulus.at(slots),
                activated.at(slots),
                activation.at(slots),
                dissipation.at(slots),
                slip.at(slots),
                bearing.at(slots),
                bearingRatio.at(slots));
    }

    @Override
    public Function<double[], MaterialLaw> visit(SteelMpfMaterial material) {
        return new SteelCompiler(fields).steelMpf(material.getNegative());
    }

    @Override
    public Function<double[], MaterialLaw> visit(HardeningMaterial material) {
        return new SteelCompiler(fields).hardening();
    }

    @Override
    public Function<double[], MaterialLaw> visit(Steel01Material material) {
        return new SteelCompiler(fields).steel01();
    }

    @Override
    public Function<double[], MaterialLaw> visit(Steel02Material material) {
        return new SteelCompiler(fields).steel02();
    }

    @Override
    public Function<double[], MaterialLaw> visit(ReinforcingSteelMaterial material) {
        return new SteelCompiler(fields).reinforcingSteel();
    }

    @Override
    public Function<double[], MaterialLaw> visit(ImkBilinearMaterial material) {
        return new ImkCompiler(material, fields).bilinear(material.getVariant());
    }

    @Override
    public Function<double[], MaterialLaw> visit(ImkPeakOrientedMaterial material) {
        return new ImkCompiler(material, fields).peakOriented();
    }

    @Override
    public Function<double[], MaterialLaw> visit(ImkPinchedMaterial material) {
        return new ImkCompiler(material, fields).pinched();
    }
}
