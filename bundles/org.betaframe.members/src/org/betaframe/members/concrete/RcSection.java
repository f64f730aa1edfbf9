package org.betaframe.members.concrete;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.betaframe.fe.material.CompressionEnvelope;
import org.betaframe.fe.material.MaterialLaw;
import org.betaframe.fe.section.FibreLayout;
import org.betaframe.fe.section.RcCircle;
import org.betaframe.fe.section.RcRectangle;
import org.betaframe.members.DerivedValue;
import org.betaframe.members.Overrides;
import org.betaframe.members.Quantity;

/** A concrete section from its drawing: a cover that spalls, a core that its hoops confine, and the bars. */
public final class RcSection {
    public static final Quantity CORE_STRENGTH = new Quantity(
            "coreStrength", "Strength of the confined core", Quantity.Kind.STRESS, "Mander, Priestley and Park (1988)");
    public static final Quantity CORE_PEAK_STRAIN = new Quantity(
            "corePeakStrain",
            "Core's strain at its strength",
            Quantity.Kind.NUMBER,
            "Mander, Priestley and Park (1988)");
    public static final Quantity CRUSHING_STRAIN = new Quantity(
            "crushingStrain",
            "Core's crushing strain",
            Quantity.Kind.NUMBER,
            "1.5 times that of Paulay and Priestley (1992)");

    /** The quantities that a section's overrides may name. */
    public static final List<Quantity> QUANTITIES = List.of(CORE_STRENGTH, CORE_PEAK_STRAIN, CRUSHING_STRAIN);

    private static final Quantity TORSION = new Quantity(
            "GJ", "Torsional stiffness", Quantity.Kind.RIGIDITY, "A fifth of the uncracked section's, by judgement");

    /** The share of its strength that the core has when it is crushed. A member's loss of strength comes from its drift limits. */
    private static final double CRUSHED_CORE = 0.85;

    private static final double CRACKED_TORSION = 0.2;

    final ConcreteGrade concrete;
    final RebarGrade steel;
    final Hoops hoops;
    final Outline outline;
    final double crushingStrain;
    final FibreLayout.Fibres bars;

    private final FibreLayout fibres;
    private final List<DerivedValue> derived = new ArrayList<>();

    /**
     * How a section is cut into fibres.
     *
     * @param torsion GJ of a section in space, if it is given
     */
    public record Meshing(int layers, boolean inSpace, OptionalDouble torsion) {}

    /**
     * What the equations need of a section's shape.
     *
     * @param barDiameter that of the thickest bars
     * @param torsionConstant Saint-Venant's
     * @param webs one for each plane
     */
    record Outline(double area, double barDiameter, double torsionConstant, Confinement confinement, List<Web> webs) {}

    private interface Mesher {
        FibreLayout fibres(
                FibreLayout.Builder fibres, MaterialLaw cover, MaterialLaw core, MaterialLaw steel, int layers);
    }

    private RcSection(
            Outline outline,
            Mesher mesher,
            ConcreteGrade concrete,
            RebarGrade steel,
            Meshing meshing,
            Overrides overrides) {
        this.outline = outline;
        this.concrete = concrete;
        this.steel = steel;
        hoops = outline.confinement.hoops();
        double strength = overrides.positive(CORE_STRENGTH, outline.confinement.strength(concrete));
        double peakStrain = overrides.positive(
                CORE_PEAK_STRAIN, concrete.peakStrain() * (1 + 5 * Math.max(strength / concrete.strength() - 1, 0)));
        crushingStrain = overrides.positive(
                CRUSHING_STRAIN, Math.max(outline.confinement.crushingStrain(strength), 2 * peakStrain));
        if (!(crushingStrain > peakStrain)) {
            throw new IllegalArgumentException("crushingStrain must exceed corePeakStrain");
        }
        derived.add(overrides.shown(CORE_STRENGTH, strength));
        derived.add(overrides.shown(CORE_PEAK_STRAIN, peakStrain));
        derived.add(overrides.shown(CRUSHING_STRAIN, crushingStrain));
        double torsion = meshing.torsion.orElse(CRACKED_TORSION * concrete.shearModulus() * outline.torsionConstant);
        if (meshing.inSpace) {
            derived.add(new DerivedValue(TORSION, torsion, meshing.torsion.isPresent()));
        }
        MaterialLaw barLaw = steel.law();
        fibres = mesher.fibres(
                meshing.inSpace ? new FibreLayout.Builder(torsion) : new FibreLayout.Builder(),
                concrete.law(),
                ConcreteGrade.law(
                        new CompressionEnvelope(strength, peakStrain, CRUSHED_CORE * strength, crushingStrain)),
                barLaw,
                meshing.layers);
        bars = fibres.groups().stream()
                .filter(group -> group.law().equals(barLaw))
                .findFirst()
                .orElseThrow();
    }

    public static RcSection of(
            RcRectangle shape,
            ConcreteGrade concrete,
            RebarGrade steel,
            Hoops hoops,
            Meshing meshing,
            Overrides overrides) {
        double longer = Math.max(shape.width(), shape.depth());
        double shorter = Math.min(shape.width(), shape.depth());
        Outline outline = new Outline(
                longer * shorter,
                Math.max(shape.top().diameter(), shape.bottom().diameter()),
                longer
                        * Math.pow(shorter, 3)
                        * (1.0 / 3 - 0.21 * shorter / longer * (1 - Math.pow(shorter / longer, 4) / 12)),
                Confinement.of(shape, hoops),
                Web.of(shape, hoops));
        return new RcSection(outline, shape::fibres, concrete, steel, meshing, overrides);
    }

    public static RcSection of(
            RcCircle shape,
            ConcreteGrade concrete,
            RebarGrade steel,
            Hoops hoops,
            Meshing meshing,
            Overrides overrides) {
        double area = Math.PI * shape.diameter() * shape.diameter() / 4;
        Outline outline = new Outline(
                area,
                shape.bars().diameter(),
                area * area / (2 * Math.PI),
                Confinement.of(shape, hoops),
                Web.of(shape, hoops));
        return new RcSection(outline, shape::fibres, concrete, steel, meshing, overrides);
    }

    public FibreLayout fibres() {
        return fibres;
    }

    public List<DerivedValue> derived() {
        return Stream.of(derived, concrete.derived(), steel.derived())
                .flatMap(List::stream)
                .toList();
    }

    /** The number of planes in which it bends. */
    int planes() {
        return fibres.initialStiffness().order() - 1;
    }

    Web web(int plane) {
        return outline.webs.get(plane - 1);
    }

    /** The axial force that gives an axial load ratio of one. */
    double squashLoad() {
        return outline.area * concrete.strength();
    }

    /** The longitudinal bars' area over the section's. */
    double barRatio() {
        return Arrays.stream(bars.areas()).sum() / outline.area;
    }

    /** The area of the hoops' legs over that of the web between two hoops. */
    double hoopRatio(int plane) {
        return web(plane).hoopArea() / (web(plane).width() * hoops.spacing());
    }
}
