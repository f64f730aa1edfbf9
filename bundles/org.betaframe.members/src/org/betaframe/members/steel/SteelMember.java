package org.betaframe.members.steel;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.betaframe.fe.Formulation;
import org.betaframe.fe.StrengthCheck;
import org.betaframe.fe.material.ElasticPlastic;
import org.betaframe.fe.material.Imk;
import org.betaframe.fe.material.ImkBackbone;
import org.betaframe.fe.material.ImkDeterioration;
import org.betaframe.fe.material.ImkHinge;
import org.betaframe.fe.material.LinearElastic;
import org.betaframe.fe.material.MaterialLaw;
import org.betaframe.fe.section.AggregatedSection;
import org.betaframe.fe.section.CrossSection;
import org.betaframe.fe.section.ElasticProperties;
import org.betaframe.fe.section.MomentCurvature;
import org.betaframe.fe.section.SteelI;
import org.betaframe.members.DerivedValue;
import org.betaframe.members.OutOfRange;
import org.betaframe.members.Overrides;
import org.betaframe.members.Positive;
import org.betaframe.members.Quantity;

/**
 * A steel member from its section: an elastic beam with a deteriorating hinge at each end, and one in the middle if it carries a load.
 * The moment against the chord rotation of a cantilever as long as the shear span is the published curve.
 */
public final class SteelMember {
    private static final String PAPERS =
            "Lignos and Krawinkler (2011) for beams; Lignos, Hartloper et al. (2019) for columns";

    private static final Quantity COMPRESSION = new Quantity(
            "axialCompression",
            "Axial force that the hinges take",
            Quantity.Kind.FORCE,
            "An elastic analysis under gravity");
    private static final Quantity YIELD_MOMENT =
            new Quantity("My", "Effective yield moment", Quantity.Kind.MOMENT, PAPERS);
    private static final Quantity CAP_RATIO =
            new Quantity("capRatio", "Capping moment over My", Quantity.Kind.NUMBER, PAPERS);
    private static final Quantity THETA_P =
            new Quantity("thetaP", "Rotation from yield to the cap", Quantity.Kind.NUMBER, PAPERS);
    private static final Quantity THETA_PC =
            new Quantity("thetaPc", "Rotation from the cap to zero moment", Quantity.Kind.NUMBER, PAPERS);
    private static final Quantity RESIDUAL =
            new Quantity("residualRatio", "Residual moment over My", Quantity.Kind.NUMBER, PAPERS);
    private static final Quantity THETA_U =
            new Quantity("thetaU", "Rotation at fracture", Quantity.Kind.NUMBER, PAPERS);
    private static final Quantity LAMBDA =
            new Quantity("lambda", "Capacity for cycles Λ", Quantity.Kind.NUMBER, PAPERS);
    private static final Quantity WEAK_MOMENT =
            new Quantity("weakMoment", "Plastic moment about the weak axis", Quantity.Kind.MOMENT, "AISC 360-16, H1");

    private static final Quantity UNBRACED = new Quantity(
            "unbracedLength",
            "Unbraced length",
            Quantity.Kind.LENGTH,
            "A column's length; a beam is taken to be braced as AISC 341 asks");

    /** The quantities that a member's overrides may name. */
    public static final List<Quantity> QUANTITIES =
            List.of(COMPRESSION, YIELD_MOMENT, CAP_RATIO, THETA_P, THETA_PC, RESIDUAL, THETA_U, LAMBDA, WEAK_MOMENT);

    /** Above this P / Py any member counts as a column, as in ASCE 41. */
    private static final double COLUMN_LOAD = 0.1;

    /** The longest unbraced length of a highly ductile beam, over ry E / fy. */
    private static final double BRACED = 0.095;

    final SteelSection section;
    private final Placement placement;
    final double unbracedLength;

    /** The share of the plastic moment that the assumed axial force leaves. */
    final double momentLeft;

    final double weakMoment;

    /** In terms of the chord rotation. */
    final ImkBackbone backbone;

    private final Overrides overrides;
    private final double compression;
    private final Proportions proportions;
    private final HingeEquations equations;
    private final double lambda;
    private final double lambdaShare;

    /**
     * Where a member stands in its frame.
     *
     * @param wholeLength that of all the pieces into which the member of the drawing is cut
     * @param reducedFlangeWidth what the cuts of a reduced beam section leave
     * @param compression under gravity
     */
    public record Placement(
            double clearLength,
            double wholeLength,
            double shearSpan,
            OptionalDouble unbracedLength,
            OptionalDouble reducedFlangeWidth,
            boolean isColumn,
            double compression) {
        public Placement {
            Positive.require("the clear length", clearLength);
            Positive.require("shearSpan", shearSpan);
            unbracedLength.ifPresent(length -> Positive.require("unbracedLength", length));
        }
    }

    public SteelMember(SteelSection section, Placement placement, Overrides overrides) {
        this.section = section;
        this.placement = placement;
        this.overrides = overrides;
        SteelI shape = section.shape();
        compression = overrides.or(COMPRESSION, Math.abs(placement.compression));
        double axialRatio = compression / section.squashLoad();
        if (!(axialRatio < 1)) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "the axial force under gravity is %.3g times that at which the section yields",
                    axialRatio));
        }
        double flangeWidth = placement.reducedFlangeWidth.orElse(shape.flangeWidth());
        if (!(flangeWidth >= shape.webThickness() && flangeWidth <= shape.flangeWidth())) {
            throw new IllegalArgumentException(
                    "reducedFlangeWidth must lie between the section's webThickness and its flangeWidth");
        }
        double braced = BRACED * section.weakRadius() * section.modulus() / section.yieldStress();
        unbracedLength = placement.unbracedLength.orElse(
                placement.isColumn ? placement.wholeLength : Math.min(placement.wholeLength, braced));
        proportions = new Proportions(
                section.webSlenderness(),
                section.flangeSlenderness(),
                unbracedLength / section.weakRadius(),
                placement.shearSpan / shape.depth(),
                shape.depth() / section.millimetre(),
                section.yieldStress() / section.megapascal(),
                axialRatio);
        equations = equationsFor(placement, proportions);
        HingeEquations.Hinge hinge = equations.hinge(proportions);
        momentLeft = HingeEquations.momentLeft(axialRatio);
        backbone = new ImkBackbone(
                overrides.positive(
                        YIELD_MOMENT, hinge.overstrength() * momentLeft * section.plasticMoment(flangeWidth)),
                overrides.positive(CAP_RATIO, hinge.capRatio()),
                overrides.positive(THETA_P, hinge.thetaP()),
                overrides.positive(THETA_PC, hinge.thetaPc()),
                overrides.or(RESIDUAL, hinge.residualRatio()),
                overrides.positive(THETA_U, hinge.thetaU()),
                1);
        lambda = overrides.or(LAMBDA, hinge.lambda());
        lambdaShare = hinge.lambdaShare();
        weakMoment = overrides.positive(WEAK_MOMENT, momentLeft * section.weakPlasticMoment());
    }

    private static HingeEquations equationsFor(Placement placement, Proportions proportions) {
        if (placement.isColumn || proportions.axialRatio() > COLUMN_LOAD) {
            return HingeEquations.COLUMN;
        }
        if (placement.reducedFlangeWidth.isPresent()) {
            return HingeEquations.REDUCED_BEAM;
        }
        return proportions.depth() > Proportions.USUAL_DEPTH ? HingeEquations.DEEP_BEAM : HingeEquations.SHALLOW_BEAM;
    }

    /**
     * @param own the member's section, which gives its GJ and any laws of shear and torsion
     * @param hasLoad whether a load along it can make its moment largest in the middle
     */
    public Formulation formulation(CrossSection own, boolean hasLoad) {
        double rigidity = section.modulus() * section.strongInertia();
        // The middle section stands for two hinges, back to back.
        return Formulation.steel(
                crossSection(own, law(placement.clearLength / 6)),
                crossSection(own, hasLoad ? law(placement.clearLength / 3) : new LinearElastic(rigidity)));
    }

    private CrossSection crossSection(CrossSection own, MaterialLaw bending) {
        MomentCurvature laws = MomentCurvature.of(new LinearElastic(section.modulus() * section.area()), bending);
        ElasticProperties initial = own.initialStiffness();
        if (initial.order() > 2) {
            double rigidity = section.modulus() * section.weakInertia();
            laws = laws.inSpace(
                    bending instanceof Imk
                            ? new ElasticPlastic(rigidity, weakMoment, weakMoment)
                            : new LinearElastic(rigidity),
                    initial.torsion());
        }
        return AggregatedSection.of(laws, own.shear(1), own.shear(2), own.inelasticTorsion());
    }

    /** The moment against the curvature of a section that stands for a length. The elastic rest of the shear span turns in series with it. */
    private MaterialLaw law(double length) {
        double rigidity = section.modulus() * section.strongInertia();
        double rest = (placement.shearSpan / 3 - length) / rigidity;
        double toCap = backbone.plasticRotation() - rest * (backbone.capMoment() - backbone.yieldMoment());
        double beyondCap = backbone.postCapRotation() + rest * backbone.capMoment();
        if (!(toCap > 0 && beyondCap > 0)) {
            throw new IllegalArgumentException(
                    "thetaP or thetaPc is too small beside the rotation at yield; check shearSpan and the overrides");
        }
        ImkBackbone curve = new ImkBackbone(
                backbone.yieldMoment(),
                backbone.capRatio(),
                toCap / length,
                beyondCap / length,
                backbone.residualRatio(),
                (backbone.ultimateRotation() - rest * momentAtFracture(rigidity)) / length,
                1);
        ImkDeterioration.Mode strength = new ImkDeterioration.Mode(lambda / length, 1);
        ImkDeterioration.Mode others = new ImkDeterioration.Mode(lambdaShare * lambda / length, 1);
        double stiffnessFactor = placement.shearSpan / (3 * length) - 1;
        // Round-off must not set two like members' laws apart, nor put a factor into an export that needs none.
        ImkDeterioration cycles = new ImkDeterioration(
                strength, others, ImkDeterioration.Mode.NONE, others, stiffnessFactor > 1e-9 ? stiffnessFactor : 0);
        return new Imk.Bilinear(new ImkHinge(rigidity, curve, curve, cycles), Imk.Variant.PUBLISHED);
    }

    private double momentAtFracture(double rigidity) {
        double beyondYield =
                backbone.ultimateRotation() - backbone.yieldMoment() * placement.shearSpan / (3 * rigidity);
        double beyondCap = beyondYield - backbone.plasticRotation();
        return beyondCap < 0
                ? backbone.yieldMoment() + backbone.hardeningSlope() * beyondYield
                : Math.max(backbone.residualMoment(), backbone.capMoment() - backbone.fallingSlope() * beyondCap);
    }

    public Placement placement() {
        return placement;
    }

    public SteelMember withoutOverrides() {
        return new SteelMember(section, placement, Overrides.NONE);
    }

    /** The values that the model takes. */
    public List<DerivedValue> derived(boolean inSpace) {
        return Stream.of(
                        new DerivedValue(UNBRACED, unbracedLength, placement.unbracedLength.isPresent()),
                        overrides.shown(COMPRESSION, compression),
                        overrides.shown(YIELD_MOMENT, backbone.yieldMoment()),
                        overrides.shown(CAP_RATIO, backbone.capRatio()),
                        overrides.shown(THETA_P, backbone.plasticRotation()),
                        overrides.shown(THETA_PC, backbone.postCapRotation()),
                        overrides.shown(RESIDUAL, backbone.residualRatio()),
                        overrides.shown(THETA_U, backbone.ultimateRotation()),
                        overrides.shown(LAMBDA, lambda),
                        overrides.shown(WEAK_MOMENT, weakMoment))
                .filter(value -> inSpace || value.quantity() != WEAK_MOMENT)
                .toList();
    }

    /** Where it lies outside the tests that its equations were fitted to. */
    public List<OutOfRange> outsideValidity() {
        return equations.outsideValidity(proportions);
    }

    /** What its hinges do not follow, for the member with this number and this section. */
    public List<StrengthCheck> checks(int member, CrossSection own) {
        return new SteelLimits(this, member, own).all(own.initialStiffness().order() > 2);
    }
}
