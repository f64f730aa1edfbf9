package org.betaframe.fe.internal.member;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.betaframe.fe.FailureMode;
import org.betaframe.fe.Frame;
import org.betaframe.fe.RcBehaviour;
import org.betaframe.fe.internal.element.Bearing;
import org.betaframe.fe.internal.element.FailurePoint;
import org.betaframe.fe.internal.element.MatrixBlock;
import org.betaframe.fe.internal.element.Tangent;
import org.betaframe.fe.internal.element.VectorBlock;
import org.betaframe.fe.section.FibreLayout;

/**
 * Concrete members that fail: force-based members of fibres, in series with {@link RcSprings}. Damage shortens the lever arms of a
 * section's fibres by a factor r, so that M = r M_f and dκ = dκ_f / r, for the fibres' own moment and curvature. The section then keeps
 * its axial strength, its moment still follows the axial force, and its tangent stays symmetric.
 */
final class RcMembers extends ForceBasedMembers {
    /** A smaller loss of strength waits until it has grown, which saves finding the equilibrium again. */
    private static final double NEGLIGIBLE = 0.003;

    /** Strength is taken away in parts of at most this, so that the solver can follow. */
    private static final double LARGEST_LOSS = 0.1;

    /** The share of a strength that a broken member keeps, so that the equations stay regular. */
    private static final double TRACE = 0.02;

    private final RcDamage[] damage;
    private final RcSprings springs;
    private final int points;

    /** For each section: its factor r, and κ − κ_f / r, which keeps its curvature the same when r changes. */
    private final double[] leverArms;

    private final VectorBlock lockedCurvature;
    private final double[] committedLeverArms;
    private final VectorBlock committedLockedCurvature;
    private final double[] depths;
    private final boolean[] hasYielded;
    private boolean knowsItsWeight;
    private boolean isDamaged;

    /** For each member, the struts of infill panels that bear on it. */
    private final Bearing[][] bearings;

    RcMembers(Frame frame, int[] members, CoordinateTransformation transformation) {
        super(frame, members, transformation, member -> member.formulation().integration());
        int count = interpolation.positions.length;
        points = count / members.length;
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
        leverArms = new double[count];
        Arrays.setAll(leverArms, section -> damage[section % members.length].behaviour.strengthFactor());
        IntStream.range(0, count).forEach(section -> scaleMoments(section, 1 / leverArms[section]));
        committedLeverArms = leverArms.clone();
        lockedCurvature = new VectorBlock(sectionOrder, count);
        committedLockedCurvature = new VectorBlock(sectionOrder, count);
        hasYielded = new boolean[members.length];
        bearings = new Bearing[members.length][0];
        depths = properties()
                .mapToDouble(member -> member.section() instanceof FibreLayout layout ? 2 * layout.reach(1) : 0)
                .toArray();
    }

    int section(int member, int point) {
        return point * members.length + member;
    }

    double curvature(int section, int plane) {
        return sections.deformation.component(plane)[section] / leverArms[section]
                + lockedCurvature.component(plane)[section];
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
    void addSeriesFlexibility(MatrixBlock basic, boolean initial) {
        springs.addFlexibility(basic, initial);
    }

    @Override
    void subtractSeriesDeformations(VectorBlock basic) {
        springs.subtractDeformations(force, basic);
        for (int section = 0; isDamaged && section < leverArms.length; section++) {
            double position = interpolation.positions[section];
            for (int plane = 1; plane < sectionOrder; plane++) {
                double kink = interpolation.weights[section] * lockedCurvature.component(plane)[section];
                basic.component(2 * plane - 1)[section % members.length] -= (position - 1) * kink;
                basic.component(2 * plane)[section % members.length] -= position * kink;
            }
        }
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
                // Half of the bars are all of those in tension.
                double broken = point == 0 ? atStart : point == points - 1 ? atEnd : 0;
                hasChanged |= shorten(
                        member, point, Math.min(damage[member].bendingLeft(point), Math.max(1 - 2 * broken, TRACE)));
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
                interpolation.weights[section(member, point)] = weights[point] * lengths[member];
            }
        }
    }

    /** Shows the bars at one end their strains, and returns the share of them that has broken. */
    private double stretchBars(int member, int end) {
        BarFracture bars = damage[member].fractures[end];
        int section = section(member, end * (points - 1));
        double strain = sections.deformation.component(0)[section];
        double opening = springs.tie(member).opening();
        if (opening > 0 && bars.brokenShare() >= damage[member].fractures[1 - end].brokenShare()) {
            strain += opening / interpolation.weights[section];
        }
        boolean inSpace = sectionOrder == 3;
        bars.stretch(strain, curvature(section, 1), inSpace ? curvature(section, 2) : 0);
        return bars.brokenShare();
    }

    /** Moves a section's lever arms towards a share of their first length, and returns whether they have changed. */
    private boolean shorten(int member, int point, double share) {
        int section = section(member, point);
        double whole = damage[member].behaviour.strengthFactor();
        double old = leverArms[section];
        if (!(share * whole < old - NEGLIGIBLE * whole)) {
            return false;
        }
        leverArms[section] = Math.max(share * whole, old - LARGEST_LOSS * whole);
        for (int plane = 1; plane < sectionOrder; plane++) {
            lockedCurvature.component(plane)[section] +=
                    sections.deformation.component(plane)[section] * (1 / old - 1 / leverArms[section]);
        }
        scaleMoments(section, 1 / leverArms[section]);
        isDamaged = true;
        return true;
    }

    /** @param wholeBars the share of the bars that still hold the member at its weaker end */
    private boolean weakenSprings(int member, double wholeBars) {
        double tension = damage[member].fractures[0].fullStrength();
        boolean hasChanged = weaken(springs.tie(member), wholeBars * tension, tension);
        for (int plane = 1; plane < sectionOrder; plane++) {
            double strength = damage[member].shearLeft(plane);
            hasChanged |= weaken(springs.shear(member, plane), strength - addedShear(member, plane), strength);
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
            hasYielded[member] =
                    hasYielded[member] || yieldRatio(member) >= 1 || yieldRatio(section(member, points - 1)) >= 1;
        }
        if (isDamaged) {
            System.arraycopy(leverArms, 0, committedLeverArms, 0, leverArms.length);
            committedLockedCurvature.copy(lockedCurvature);
        }
    }

    @Override
    public void revert() {
        super.revert();
        springs.revert();
        for (RcDamage ofMember : damage) {
            ofMember.revert();
        }
        lockedCurvature.copy(committedLockedCurvature);
        for (int section = 0; isDamaged && section < leverArms.length; section++) {
            leverArms[section] = committedLeverArms[section];
            scaleMoments(section, 1 / leverArms[section]);
        }
    }

    /** The fibres keep their elastic curvature, and the rest of the section's is plastic. */
    @Override
    double plasticCurvature(int section) {
        double ofFibres = super.plasticCurvature(section);
        if (ofFibres == 0) {
            return 0;
        }
        double square = 0;
        double fibreSquare = 0;
        for (int plane = 1; plane < sectionOrder; plane++) {
            square += Math.pow(curvature(section, plane), 2);
            fibreSquare += Math.pow(sections.deformation.component(plane)[section], 2);
        }
        double elastic =
                (Math.sqrt(fibreSquare) - ofFibres) / damage[section % members.length].behaviour.strengthFactor();
        return Math.max(Math.sqrt(square) - elastic, 0);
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
