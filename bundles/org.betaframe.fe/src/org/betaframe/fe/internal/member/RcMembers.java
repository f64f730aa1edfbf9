package org.betaframe.fe.internal.member;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.betaframe.fe.Frame;
import org.betaframe.fe.RcBehaviour;
import org.betaframe.fe.failure.FailureMode;
import org.betaframe.fe.internal.element.Bearing;
import org.betaframe.fe.internal.element.FailurePoint;
import org.betaframe.fe.internal.element.MatrixBlock;
import org.betaframe.fe.internal.element.Tangent;
import org.betaframe.fe.internal.element.VectorBlock;
import org.betaframe.fe.section.FibreLayout;

/**
 * Concrete members that fail: force-based members of fibres, in series with {@link RcSprings}. Between equilibria, {@link RcDamage} says
 * what strength each has left, and its {@link LeverArms} and springs are weakened to that.
 */
final class RcMembers extends ForceBasedMembers {
    /** A smaller loss of strength waits until it has grown, which saves finding the equilibrium again. */
    private static final double NEGLIGIBLE = 0.003;

    /** Strength is taken away in parts of at most this, so that the solver can follow. */
    private static final double LARGEST_LOSS = 0.1;

    /** The share of a strength that a broken member keeps, so that the equations stay regular. */
    static final double TRACE = 0.02;

    /** The shear strength goes with the last of this many equal parts of the bars. */
    private static final double LAST_BARS = 4;

    private final RcDamage[] damage;
    private final RcSprings springs;
    private final int points;

    private final LeverArms leverArms;
    private final RestingSections resting;
    private final double[] depths;
    private final boolean[] hasYielded;
    private boolean knowsItsWeight;

    /** For each member, the struts of infill panels that bear on it. */
    private final Bearing[][] bearings;

    RcMembers(Frame frame, int[] members, CoordinateTransformation transformation) {
        super(frame, members, transformation, member -> member.formulation().integration());
        points = interpolation.positions.length / members.length;
        damage = new RcDamage[members.length];
        Arrays.setAll(
                damage,
                member -> new RcDamage(
                        this,
                        member,
                        points,
                        frame.members()
                                .get(members[member])
                                .formulation()
                                .concrete()
                                .orElseThrow()));
        springs = new RcSprings(this, damage);
        leverArms = new LeverArms(
                this,
                Arrays.stream(damage)
                        .mapToDouble(ofMember -> ofMember.behaviour.strengthFactor())
                        .toArray());
        resting = new RestingSections(this);
        hasYielded = new boolean[members.length];
        bearings = new Bearing[members.length][0];
        depths = properties()
                .mapToDouble(member -> member.section() instanceof FibreLayout layout ? 2 * layout.reach(1) : 0)
                .toArray();
    }

    int section(int member, int point) {
        return point * members.length + member;
    }

    /** The kink that a section gives its member. */
    double rotation(int section, int plane) {
        return sections.deformation.component(plane)[section] * leverArms.rotationLength(section);
    }

    /** The shear force of the end moments, which is the same all along the member. */
    double shear(int member, int plane) {
        return springs.demand(force, plane, member);
    }

    @Override
    public void carry(List<Bearing> all) {
        Map<Integer, List<Bearing>> byMember = all.stream().collect(Collectors.groupingBy(Bearing::member));
        Arrays.setAll(
                bearings,
                member -> byMember.getOrDefault(members[member], List.of()).toArray(Bearing[]::new));
    }

    /** What the member's own load adds to its shear, one depth from an end, and what infill panels add. */
    double addedShear(int member, int plane) {
        return Math.abs(load.component(plane)[member]) * Math.max(lengths[member] / 2 - depths[member], 0)
                + (bearings[member].length == 0 ? 0 : infillShear(member, plane));
    }

    /** A strut shears only a short length, which is stronger than the whole member. So only what exceeds that gain counts. */
    private double infillShear(int member, int plane) {
        double atStart = 0;
        double atEnd = 0;
        for (Bearing bearing : bearings[member]) {
            atStart += (1 - bearing.side()) * bearing.shear(plane);
            atEnd += bearing.side() * bearing.shear(plane);
        }
        RcBehaviour behaviour = damage[member].behaviour;
        double compression = -force.component(0)[member];
        double gain = behaviour.shortShearStrength(plane, compression) - behaviour.shearStrength(plane, compression);
        return Math.max(Math.max(Math.abs(atStart), Math.abs(atEnd)) - gain, 0);
    }

    boolean hasYielded(int member) {
        return hasYielded[member];
    }

    @Override
    double respond(Tangent tangent) {
        springs.linearise(tangent);
        return Math.max(super.respond(tangent), springs.largestImbalance(force));
    }

    @Override
    void condense() {
        resting.crack();
        super.condense();
    }

    @Override
    void addSeriesFlexibility(MatrixBlock basic, boolean initial) {
        springs.addFlexibility(basic, initial);
    }

    @Override
    void subtractSeriesDeformations(VectorBlock basic) {
        springs.subtractDeformations(force, basic);
        leverArms.subtractElongations(basic);
    }

    @Override
    void followProposal() {
        super.followProposal();
        springs.propose(force, forceChange);
    }

    @Override
    public void advance(double part) {
        super.advance(part);
        springs.advance(part);
    }

    @Override
    public double work() {
        return super.work() + springs.work();
    }

    @Override
    public double expectedWorkGain() {
        return super.expectedWorkGain() + springs.expectedWorkGain();
    }

    @Override
    public double stepRatio() {
        return Math.max(super.stepRatio(), springs.stepRatio());
    }

    @Override
    public boolean settle() {
        if (!knowsItsWeight && appliedGravity > 0) {
            takeWeight();
            return true;
        }
        boolean hasChanged = false;
        for (int member = 0; member < members.length; member++) {
            damage[member].observe();
            double atStart = stretchBars(member, 0);
            double atEnd = stretchBars(member, 1);
            for (int point = 0; point < points; point++) {
                hasChanged |= shorten(section(member, point), damage[member].bendingLeft(point));
            }
            hasChanged |= weakenSprings(member, 1 - Math.max(atStart, atEnd));
        }
        return hasChanged;
    }

    /** Sets the sections' lengths for the axial forces that the whole of gravity will give, while its first step has hardly bent them. */
    private void takeWeight() {
        knowsItsWeight = true;
        for (int member = 0; member < members.length; member++) {
            double[] weights = damage[member]
                    .behaviour
                    .points(-force.component(0)[member] / appliedGravity)
                    .weights();
            for (int point = 0; point < points; point++) {
                leverArms.setWholeLength(section(member, point), weights[point] * lengths[member]);
            }
            resting.find(member, damage[member].behaviour);
        }
    }

    /** Shows the bars at one end their strains, and returns the share of them that has broken. */
    private double stretchBars(int member, int end) {
        BarFracture bars = damage[member].fractures[end];
        int section = section(member, end * (points - 1));
        double strain = sections.deformation.component(0)[section];
        double opening = springs.tie(member).opening();
        if (opening > 0 && bars.brokenShare() >= damage[member].fractures[1 - end].brokenShare()) {
            strain += opening / leverArms.wholeLength(section);
        }
        bars.stretch(
                strain,
                sections.deformation.component(1)[section],
                sectionOrder == 3 ? sections.deformation.component(2)[section] : 0);
        return bars.brokenShare();
    }

    /** Moves a section's lever arms towards a share of their first length, and returns whether they have changed. */
    private boolean shorten(int section, double share) {
        double old = leverArms.share(section);
        if (!(share < old - NEGLIGIBLE)) {
            return false;
        }
        leverArms.shorten(section, Math.max(share, old - LARGEST_LOSS));
        return true;
    }

    /** @param wholeBars the share of the bars that still hold the member at its weaker end */
    private boolean weakenSprings(int member, double wholeBars) {
        double tension = damage[member].fractures[0].fullStrength();
        boolean hasChanged = weaken(springs.tie(member), wholeBars * tension, tension);
        for (int plane = 1; plane < sectionOrder; plane++) {
            double strength = damage[member].shearLeft(plane);
            // An end whose last bars break has nothing to hang its shear from.
            double left = strength * Math.min(LAST_BARS * wholeBars, 1);
            hasChanged |= weaken(springs.shear(member, plane), left - addedShear(member, plane), strength);
        }
        return hasChanged;
    }

    private static boolean weaken(SeriesSpring spring, double target, double scale) {
        double reachable = Math.max(Math.max(target, TRACE * scale), Math.abs(spring.force) - LARGEST_LOSS * scale);
        return spring.weaken(reachable, NEGLIGIBLE * scale);
    }

    @Override
    public void commit() {
        super.commit();
        springs.commit();
        for (int member = 0; member < members.length; member++) {
            damage[member].commit();
            // The strength factor stands for hardening, so a real bar yields that much sooner than a fibre.
            double atYield = 1 / damage[member].behaviour.strengthFactor();
            hasYielded[member] = hasYielded[member]
                    || yieldRatio(member) >= atYield
                    || yieldRatio(section(member, points - 1)) >= atYield;
        }
        leverArms.commit();
    }

    @Override
    public void revert() {
        super.revert();
        springs.revert();
        for (RcDamage ofMember : damage) {
            ofMember.revert();
        }
        leverArms.revert();
    }

    @Override
    double plasticRotation(int section) {
        return leverArms.rotationLength(section) * sections.plasticCurvature(section);
    }

    @Override
    public List<FailurePoint> failurePoints() {
        return Arrays.stream(damage)
                .flatMap(ofMember -> ofMember.failurePoints().stream())
                .toList();
    }

    @Override
    public Map<Integer, FailureMode> failureModes() {
        return IntStream.range(0, members.length)
                .boxed()
                .collect(Collectors.toMap(member -> members[member], member -> damage[member].mode()));
    }
}
