package org.betaframe.study.internal.plausibility;

import java.util.Optional;
import org.betaframe.expression.Dimension;
import org.betaframe.model.Concrete;
import org.betaframe.model.Concrete01Material;
import org.betaframe.model.Concrete02Material;
import org.betaframe.model.Concrete04Material;
import org.betaframe.model.ConcreteMaterial;
import org.betaframe.model.ElasticMaterial;
import org.betaframe.model.ElasticMultilinearMaterial;
import org.betaframe.model.ElasticPlasticMaterial;
import org.betaframe.model.FatigueMaterial;
import org.betaframe.model.GapMaterial;
import org.betaframe.model.HardeningMaterial;
import org.betaframe.model.HystereticMaterial;
import org.betaframe.model.ImkBilinearMaterial;
import org.betaframe.model.ImkPeakOrientedMaterial;
import org.betaframe.model.ImkPinchedMaterial;
import org.betaframe.model.InitialStrainMaterial;
import org.betaframe.model.InitialStressMaterial;
import org.betaframe.model.MasonryMaterial;
import org.betaframe.model.Material;
import org.betaframe.model.MaterialVisitor;
import org.betaframe.model.MultilinearMaterial;
import org.betaframe.model.NoTensionMaterial;
import org.betaframe.model.ParallelMaterial;
import org.betaframe.model.Pinching4Material;
import org.betaframe.model.RebarMaterial;
import org.betaframe.model.ReinforcingSteelMaterial;
import org.betaframe.model.SelfCenteringMaterial;
import org.betaframe.model.SeriesMaterial;
import org.betaframe.model.Steel;
import org.betaframe.model.Steel01Material;
import org.betaframe.model.Steel02Material;
import org.betaframe.model.SteelMpfMaterial;
import org.betaframe.model.StrainLimitsMaterial;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Checks the strengths, moduli and strains of a fibre's material. Each visit tells whether they are plausible. */
@NonNullByDefault({})
record MaterialChecks(Inspection inspection) implements MaterialVisitor<Boolean> {
    /** From masonry and timber to steel. */
    static final Range MODULUS = Range.ofStress("an elastic modulus", 500, 8e3, 215e3, 1e6);

    /** The law of concrete also serves for masonry, which is far weaker. */
    private static final Range CONCRETE_STRENGTH = Range.ofStress("a concrete's strength", 0.5, 15, 90, 180);

    private static final Range PEAK_STRAIN =
            Range.ofRatio("the strain at a concrete's peak", 5e-4, 0.0015, 0.006, 0.04);
    private static final Range CRUSHING_STRAIN = Range.ofRatio("a concrete's crushing strain", 0, 0.003, 0.03, 0.25);
    private static final Range YIELD_STRENGTH = Range.ofStress("a steel's yield strength", 75, 200, 700, 2100);
    static final Range STEEL_MODULUS = Range.ofStress("a steel's modulus", 40e3, 190e3, 215e3, 400e3);
    private static final Range HARDENING = Range.ofRatio("a steel's hardening ratio", 0, 0.002, 0.05, 0.19);
    private static final Range PLATEAU_END = Range.ofRatio("the strain at which steel hardens", 0, 0.003, 0.03, 0.08);
    private static final Range ULTIMATE_STRAIN = Range.ofRatio("a steel's ultimate strain", 0, 0.04, 0.25, 0.6);
    private static final Range TRANSITION = Range.ofRatio("R0", 2, 10, 20, Double.POSITIVE_INFINITY);

    private static final Range FATIGUE_DUCTILITY =
            Range.ofRatio("the strain range that lasts one cycle", 0.002, 0.05, 0.3, 2);
    private static final Range FATIGUE_EXPONENT =
            Range.ofRatio("the magnitude of a fatigue exponent", 0.05, 0.3, 0.6, 1.5);
    private static final Range INITIAL_STRAIN = Range.ofRatio("an initial strain", 0, 0.0002, 0.008, 0.1);

    /** From this strength in Pa on, a material is concrete and has its stiffness. */
    static final double LEAST_OF_CONCRETE = 7e6;

    private static final double LEAST_CONCRETE_MODULUS = 4.5e9;
    private static final double MOST_CONCRETE_MODULUS = 200e9;

    /** A very stiff elastic material is an idealisation, as is one with two moduli, so only a soft one is doubted here. */
    @Override
    public Boolean visit(ElasticMaterial material) {
        return material.getEc() != null
                || inspection.check(
                        material, "E", MODULUS, modulus -> modulus.value() > MODULUS.most() || modulus.isPowerOfTen());
    }

    @Override
    public Boolean visit(NoTensionMaterial material) {
        return true;
    }

    @Override
    public Boolean visit(ElasticPlasticMaterial material) {
        return true;
    }

    @Override
    public Boolean visit(GapMaterial material) {
        return true;
    }

    @Override
    public Boolean visit(InitialStressMaterial material) {
        return true;
    }

    @Override
    public Boolean visit(ParallelMaterial material) {
        return true;
    }

    @Override
    public Boolean visit(SeriesMaterial material) {
        return true;
    }

    @Override
    public Boolean visit(StrainLimitsMaterial material) {
        return true;
    }

    @Override
    public Boolean visit(FatigueMaterial material) {
        return inspection.check(material, "E0", FATIGUE_DUCTILITY) && inspection.check(material, "m", FATIGUE_EXPONENT);
    }

    @Override
    public Boolean visit(InitialStrainMaterial material) {
        return inspection.check(material, "strain", INITIAL_STRAIN);
    }

    @Override
    public Boolean visit(ConcreteMaterial material) {
        return inspection.check(material, "fc", CONCRETE_STRENGTH) && inspection.check(material, "epsc0", PEAK_STRAIN);
    }

    @Override
    public Boolean visit(RebarMaterial material) {
        return inspection.check(material, "fy", YIELD_STRENGTH)
                && inspection.check(material, "E", STEEL_MODULUS)
                && inspection.check(material, "epsu", ULTIMATE_STRAIN)
                && isBelow(material, "fu", 2.5, "fy", "a steel's strength is 1.1 to 1.7 times fy");
    }

    @Override
    public Boolean visit(MasonryMaterial material) {
        return InfillChecks.check(inspection, material);
    }

    @Override
    public Boolean visit(Concrete01Material material) {
        return concrete(material);
    }

    @Override
    public Boolean visit(Concrete02Material material) {
        return concrete(material)
                && isBelow(material, "ft", 0.35, "fc", "a concrete's tensile strength is about a tenth of fc");
    }

    @Override
    public Boolean visit(Concrete04Material material) {
        return inspection.check(material, "fc", CONCRETE_STRENGTH)
                && inspection.check(material, "epsc0", PEAK_STRAIN)
                && inspection.check(material, "Ec", MODULUS)
                && isBelow(material, "ft", 0.35, "fc", "a concrete's tensile strength is about a tenth of fc");
    }

    /** A list of points can stand for any material, and so can those of the three laws below. */
    @Override
    public Boolean visit(MultilinearMaterial material) {
        return true;
    }

    @Override
    public Boolean visit(ElasticMultilinearMaterial material) {
        return true;
    }

    @Override
    public Boolean visit(HystereticMaterial material) {
        return true;
    }

    @Override
    public Boolean visit(Pinching4Material material) {
        return true;
    }

    /** It describes a device, which has no usual range. */
    @Override
    public Boolean visit(SelfCenteringMaterial material) {
        return true;
    }

    @Override
    public Boolean visit(SteelMpfMaterial material) {
        return steel(material)
                && inspection.check(material, "b", HARDENING)
                && inspection.check(material, "R0", TRANSITION);
    }

    @Override
    public Boolean visit(HardeningMaterial material) {
        return steel(material);
    }

    @Override
    public Boolean visit(Steel01Material material) {
        return steel(material) && inspection.check(material, "b", HARDENING);
    }

    @Override
    public Boolean visit(Steel02Material material) {
        return steel(material)
                && inspection.check(material, "b", HARDENING)
                && inspection.check(material, "R0", TRANSITION);
    }

    @Override
    public Boolean visit(ReinforcingSteelMaterial material) {
        return steel(material)
                && inspection.check(material, "epsh", PLATEAU_END)
                && inspection.check(material, "epsu", ULTIMATE_STRAIN)
                && isBelow(material, "fu", 2.5, "fy", "a steel's strength is 1.1 to 1.7 times fy");
    }

    /** A hinge's law has no usual values as a fibre's material. */
    @Override
    public Boolean visit(ImkBilinearMaterial material) {
        return true;
    }

    @Override
    public Boolean visit(ImkPeakOrientedMaterial material) {
        return true;
    }

    @Override
    public Boolean visit(ImkPinchedMaterial material) {
        return true;
    }

    private boolean concrete(Concrete material) {
        boolean softens = stress(material, "fcu") < 0.99 * stress(material, "fc");
        return inspection.check(material, "fc", CONCRETE_STRENGTH)
                && inspection.check(material, "epsc0", PEAK_STRAIN)
                && inspection.check(material, "epscu", CRUSHING_STRAIN, strain -> !softens || strain.isPowerOfTen())
                && isBelow(
                        material,
                        "fcu",
                        1.05,
                        "fc",
                        "fcu is the stress that is left after crushing, and not the cube strength")
                && hasModulusOfConcrete(material);
    }

    private boolean hasModulusOfConcrete(Concrete material) {
        double strength = stress(material, "fc");
        Reading strain = inspection.read(material, "epsc0", Dimension.NONE).orElseThrow();
        double modulus = 2 * strength / strain.value();
        if (strength >= LEAST_OF_CONCRETE && (modulus < LEAST_CONCRETE_MODULUS || modulus > MOST_CONCRETE_MODULUS)) {
            inspection.warn(
                    strain,
                    "makes the modulus 2 fc / epsc0 " + inspection.show(modulus, Dimension.STRESS)
                            + ", where concrete has about " + inspection.show(30e9, Dimension.STRESS)
                            + "; check fc and the strain, which is usually near 0.002");
            return false;
        }
        return true;
    }

    /** A yield strength such as 1e10 is the usual way to keep steel elastic. */
    private boolean steel(Steel material) {
        return inspection.check(material, "E", STEEL_MODULUS)
                && inspection.check(
                        material,
                        "fy",
                        YIELD_STRENGTH,
                        strength -> strength.value() > YIELD_STRENGTH.most() && strength.isPowerOfTen());
    }

    private boolean isBelow(Material material, String key, double factor, String other, String reason) {
        double reference = stress(material, other);
        Optional<Reading> above =
                inspection.read(material, key, Dimension.STRESS).filter(stress -> stress.value() > factor * reference);
        above.ifPresent(stress -> inspection.warn(
                stress,
                "is " + Inspection.digits(stress.value() / reference) + " times " + other + ", but " + reason
                        + "; check both"));
        return above.isEmpty();
    }

    private double stress(Material material, String key) {
        return inspection.value(material, key, Dimension.STRESS);
    }
}
