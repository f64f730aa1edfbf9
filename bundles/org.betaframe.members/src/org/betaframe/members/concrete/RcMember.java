package org.betaframe.members.concrete;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.fe.Formulation;
import org.betaframe.fe.IntegrationRule;
import org.betaframe.fe.RcBehaviour;
import org.betaframe.fe.failure.FailureMode;
import org.betaframe.members.DerivedValue;
import org.betaframe.members.ModelError;
import org.betaframe.members.OutOfRange;
import org.betaframe.members.Overrides;
import org.betaframe.members.Positive;
import org.betaframe.members.Quantity;
import org.betaframe.members.joint.JoinedSection;

/**
 * A concrete member from its drawing. It is the plastic-hinge model of Berry and Eberhard (2008): the section at each end stands for the
 * hinge and for the slip of its bars, and three more sections give the rest its cracked stiffness.
 */
public final class RcMember implements RcBehaviour {
    private static final String JUDGED = "Judged from the tests' loops";

    public static final Quantity HINGE_LENGTH = new Quantity(
            "hingeLength", "Length of a plastic hinge", Quantity.Kind.LENGTH, "Paulay and Priestley (1992)");
    public static final Quantity SLIP_LENGTH = new Quantity(
            "slipLength",
            "Length that the bars' slip adds",
            Quantity.Kind.LENGTH,
            "Elwood and Eberhard (2009), scaled to tests");
    public static final Quantity STRENGTH_FACTOR =
            new Quantity("strengthFactor", "Factor on the fibres' moment", Quantity.Kind.NUMBER, "Fitted to tests");
    public static final Quantity FRACTURE_STRAIN =
            new Quantity("fractureStrain", "Strain at which a bar breaks", Quantity.Kind.NUMBER, "The steel's epsu");
    public static final Quantity CYCLIC_DAMAGE = new Quantity(
            "cyclicDamage",
            "Share of the work that counts as drift",
            Quantity.Kind.NUMBER,
            "Park and Ang (1985), by judgement");
    public static final Quantity BENDING_SLOPE = new Quantity(
            "bendingSlope", "Loss of moment for each further buckling drift", Quantity.Kind.NUMBER, JUDGED);
    public static final Quantity SHEAR_SLOPE = new Quantity(
            "shearSlope", "Loss of shear strength for each further shear drift", Quantity.Kind.NUMBER, JUDGED);
    public static final Quantity RESIDUAL =
            new Quantity("residual", "Share of a strength that is left", Quantity.Kind.NUMBER, "ASCE 41-17");
    public static final Quantity PINCHING =
            new Quantity("pinching", "Share of the shear that an open crack carries", Quantity.Kind.NUMBER, JUDGED);

    /** The quantities that a member's overrides may name. */
    public static final List<Quantity> QUANTITIES = Stream.concat(
                    Stream.of(
                            HINGE_LENGTH,
                            SLIP_LENGTH,
                            STRENGTH_FACTOR,
                            FRACTURE_STRAIN,
                            CYCLIC_DAMAGE,
                            BENDING_SLOPE,
                            SHEAR_SLOPE,
                            RESIDUAL,
                            PINCHING),
                    PlaneLimits.Names.BY_PLANE.stream().flatMap(PlaneLimits.Names::all))
            .toList();

    private static final Deterioration USUAL = new Deterioration(0.8, 0.6, 0.2, Calibration.CYCLIC, 0.25);

    /** The inner points can still integrate an elastic member exactly while a hinge is at most this part of its length. */
    private static final double LONGEST_HINGE = 0.15;

    /** A section's moment grows by about this factor after its bars yield, so a weaker web fails before they do. */
    private static final double MODE_MARGIN = 1.3;

    /** The root of one psi in MPa. */
    private static final double ROOT_OF_PSI = 0.083035;

    private final RcSection section;
    private final Placement placement;
    private final Overrides overrides;
    private final ModelError error;
    private final PlaneLimits[] planes;
    private final double hingeLength;

    private final double strengthFactor;
    private final Deterioration deterioration;
    private final Bars bars;

    /**
     * Where a member stands in its frame.
     *
     * @param shearSpan from an end to the point of contraflexure
     * @param slipsAtStart whether its bars are anchored there in a joint or a footing, and do not just go on in the next member
     * @param isFreeToLengthen see {@link RcBehaviour#isFreeToLengthen}
     */
    public record Placement(
            double clearLength,
            double shearSpan,
            boolean slipsAtStart,
            boolean slipsAtEnd,
            boolean isColumn,
            boolean isFreeToLengthen) {
        public Placement {
            Positive.require("the clear length", clearLength);
            Positive.require("shearSpan", shearSpan);
        }
    }

    private RcMember(RcSection section, Placement placement, Overrides overrides, ModelError error) {
        this.section = section;
        this.placement = placement;
        this.overrides = overrides;
        this.error = error;
        planes = IntStream.rangeClosed(1, section.planes())
                .mapToObj(plane -> new PlaneLimits(section, plane, placement.shearSpan, overrides, error))
                .toArray(PlaneLimits[]::new);
        double longest = LONGEST_HINGE * placement.clearLength;
        hingeLength = overrides.positive(HINGE_LENGTH, Math.min(0.08 * placement.shearSpan, longest));
        if (hingeLength > longest) {
            throw new IllegalArgumentException("hingeLength must be at most 0.15 of the member's clear length");
        }

        strengthFactor = error.strength() * overrides.positive(STRENGTH_FACTOR, Calibration.STRENGTH);
        deterioration = new Deterioration(
                overrides.or(BENDING_SLOPE, USUAL.bendingSlope()),
                overrides.or(SHEAR_SLOPE, USUAL.shearSlope()),
                overrides.or(RESIDUAL, USUAL.residual()),
                overrides.or(CYCLIC_DAMAGE, USUAL.cyclic()),
                overrides.or(PINCHING, USUAL.pinching()));
        bars = new Bars(
                section.bars,
                section.steel.tensileStrength(),
                error.capacity() * overrides.positive(FRACTURE_STRAIN, section.steel.ultimateStrain()));
    }

    public static RcMember of(RcSection section, Placement placement, Overrides overrides, ModelError error) {
        return new RcMember(section, placement, overrides, error);
    }

    RcSection section() {
        return section;
    }

    Placement placement() {
        return placement;
    }

    public Formulation formulation() {
        return Formulation.rc(this);
    }

    /** Elwood and Eberhard (2009) lower the bars' stress, and so their slip, along a straight line in the axial load ratio. */
    private double slipLength(double compression) {
        double inTension = Math.max(1 - Calibration.SLIP_RELIEF * Math.max(compression, 0) / section.squashLoad(), 0);
        return overrides.or(
                SLIP_LENGTH,
                inTension
                        * Calibration.SLIP
                        * section.outline.barDiameter()
                        * section.steel.yieldStress()
                        / section.concrete.root());
    }

    /** The inner points lie where the five integrate a parabola exactly, so the hinges' length does not change the elastic stiffness. */
    @Override
    public IntegrationRule points(double compression) {
        double hinge = hingeLength / placement.clearLength;
        double slip = slipLength(compression) / placement.clearLength;
        double inner = (1 - 2 * hinge) / 3;
        double spread = Math.sqrt((1.0 / 12 - hinge / 2) / (2 * inner));
        // Longer lever arms stiffen the sections too, which the weights take back.
        double scale = strengthFactor * strengthFactor / error.stiffness();
        double[] weights = DoubleStream.of(
                        hinge + (placement.slipsAtStart ? slip : 0),
                        inner,
                        inner,
                        inner,
                        hinge + (placement.slipsAtEnd ? slip : 0))
                .map(weight -> scale * weight)
                .toArray();
        return new IntegrationRule(new double[] {0, 0.5 - spread, 0.5, 0.5 + spread, 1}, weights);
    }

    /** The values that the model takes under this axial force. */
    public List<DerivedValue> derived(double compression) {
        return Stream.of(
                        Stream.of(
                                overrides.shown(HINGE_LENGTH, hingeLength),
                                overrides.shown(SLIP_LENGTH, slipLength(compression)),
                                overrides.shown(STRENGTH_FACTOR, strengthFactor)),
                        Arrays.stream(planes).flatMap(plane -> plane.derived(compression, placement.isColumn)),
                        Stream.of(
                                overrides.shown(FRACTURE_STRAIN, bars.fractureStrain()),
                                overrides.shown(CYCLIC_DAMAGE, deterioration.cyclic()),
                                overrides.shown(BENDING_SLOPE, deterioration.bendingSlope()),
                                overrides.shown(SHEAR_SLOPE, deterioration.shearSlope()),
                                overrides.shown(RESIDUAL, deterioration.residual()),
                                overrides.shown(PINCHING, deterioration.pinching())))
                .flatMap(Function.identity())
                .toList();
    }

    /** The moment that its fibres can carry under this axial force. */
    private double momentCapacity(int plane, boolean isSagging, double compression) {
        return strengthFactor * new PlaneSections(section.fibres()).momentCapacity(plane, isSagging, compression);
    }

    /** The more brittle of the modes in its planes. A beam is taken to bend only along y. */
    @Override
    public FailureMode mode(double compression, double loadShear) {
        return IntStream.rangeClosed(1, placement.isColumn ? planes.length : 1)
                .mapToObj(plane -> mode(plane, compression, plane == 1 ? loadShear : 0))
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    private FailureMode mode(int plane, double compression, double loadShear) {
        double shear = loadShear
                + (momentCapacity(plane, true, compression) + momentCapacity(plane, false, compression))
                        / (2 * placement.shearSpan);
        if (shear > MODE_MARGIN * shearStrength(plane, compression)) {
            return FailureMode.SHEAR;
        }
        double buckling = Math.min(bucklingDrift(plane, true, compression), bucklingDrift(plane, false, compression));
        boolean failsInShear = shear > shearStrength(plane, compression)
                || shear > degradedShearStrength(plane, compression) && shearDrift(plane, compression) < buckling;
        return failsInShear ? FailureMode.FLEXURE_SHEAR : FailureMode.FLEXURE;
    }

    /** @param hasHoops whether its hoops go on through its joints */
    public JoinedSection joined(boolean hasHoops) {
        Web web = section.web(1);
        double toSquare = Math.sqrt(section.outline.area() / (web.depth() * web.width()));
        return new JoinedSection(
                toSquare * web.depth(),
                toSquare * web.width(),
                toSquare * (web.depth() - web.effectiveDepth()),
                ROOT_OF_PSI * section.concrete.root(),
                hasHoops ? section.hoops.spacing() : Double.POSITIVE_INFINITY);
    }

    /** Where it lies outside the tests that the model was held to. */
    public List<OutOfRange> outsideValidity(double compression) {
        return RcValidity.check(section, placement, compression);
    }

    @Override
    public double strengthFactor() {
        return strengthFactor;
    }

    @Override
    public double crackedRigidity(int plane) {
        return new PlaneSections(section.fibres()).crackedRigidity(plane);
    }

    @Override
    public double shearRigidity(int plane) {
        return planes[plane - 1].shearRigidity;
    }

    @Override
    public double bucklingDrift(int plane, boolean isSagging, double compression) {
        return planes[plane - 1].bucklingDrift(isSagging, compression);
    }

    @Override
    public double shearStrength(int plane, double compression) {
        return planes[plane - 1].shearStrength(compression);
    }

    @Override
    public double shortShearStrength(int plane, double compression) {
        return planes[plane - 1].shortShearStrength(compression);
    }

    @Override
    public double degradedShearStrength(int plane, double compression) {
        return planes[plane - 1].degradedShearStrength(compression);
    }

    @Override
    public double shearDrift(int plane, double compression) {
        return planes[plane - 1].shearDrift(compression);
    }

    @Override
    public double axialDrift(int plane, double compression) {
        return planes[plane - 1].axialDrift(compression);
    }

    @Override
    public Deterioration deterioration() {
        return deterioration;
    }

    @Override
    public Bars bars() {
        return bars;
    }

    @Override
    public double squashLoad() {
        return section.squashLoad();
    }

    @Override
    public double crushingStrain() {
        return section.crushingStrain;
    }

    @Override
    public boolean isColumn() {
        return placement.isColumn;
    }

    @Override
    public boolean isFreeToLengthen() {
        return placement.isFreeToLengthen;
    }
}
