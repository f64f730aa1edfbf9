package org.betaframe.fe.internal.member;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.betaframe.fe.Formulation;
import org.betaframe.fe.Frame;
import org.betaframe.fe.FrameMember;
import org.betaframe.fe.IntegrationRule;
import org.betaframe.fe.internal.Symmetric;
import org.betaframe.fe.internal.equations.Assembly;
import org.betaframe.fe.internal.equations.ProfileMatrix;
import org.betaframe.fe.section.FibreLayout;

/** All members of a frame, as the equation solver sees them.  */
public final class Members {
    private final Sections sections;
    private final Chord[] chords;
    private final MemberState[] states;
    private final List<Station> stations = new ArrayList<>();

    private final double[] reaction;
    private final double[] lastDisplacement;
    private long lastVersion = -1;
    private Tangent lastTangent = Tangent.CURRENT;
    private double lastGravity;
    private double imbalance;
    private double largestForce;

    /**
     * An integration point with fibres.
     *
     * @param position from 0 at the member's start to 1 at its end
     * @param point its index in {@link Sections}
     */
    public record Station(int member, double position, int point) {}

    public Members(Frame frame) {
        reaction = new double[frame.topology().equationCount() + 1];
        lastDisplacement = reaction.clone();
        chords = new Chord[frame.members().size()];
        states = new MemberState[chords.length];
        Assembly assembly = frame.topology().assembly();
        List<Section> points = new ArrayList<>();
        Map<FibreLayout, List<Integer>> byLayout = new LinkedHashMap<>();
        for (int index = 0; index < chords.length; index++) {
            chords[index] = new Chord(frame, index, assembly);
            states[index] = newState(index, frame.members().get(index), points, byLayout);
        }
        sections = new Sections(points, byLayout);
    }

    private static Optional<IntegrationRule> rule(FrameMember member) {
        if (member.formulation() instanceof Formulation.ForceBased forceBased) {
            return Optional.of(forceBased.rule());
        }
        return member.formulation() instanceof Formulation.DisplacementBased cubic
                ? Optional.of(cubic.rule())
                : Optional.empty();
    }

    private MemberState newState(
            int index, FrameMember member, List<Section> points, Map<FibreLayout, List<Integer>> byLayout) {
        Chord chord = chords[index];
        if (!(member.section() instanceof FibreLayout layout) || rule(member).isEmpty()) {
            // With an elastic section the three formulations agree.
            return new ElasticMember(chord, member);
        }
        IntegrationRule rule = rule(member).orElseThrow();
        Symmetric initial = Symmetric.of(layout.initialStiffness().matrix());
        Section[] own = new Section[rule.size()];
        for (int point = 0; point < own.length; point++) {
            own[point] = new Section(initial, rule.positions()[point], rule.weights()[point] * chord.length);
            stations.add(new Station(index, rule.positions()[point], points.size()));
            byLayout.computeIfAbsent(layout, key -> new ArrayList<>()).add(points.size());
            points.add(own[point]);
        }
        return member.formulation() instanceof Formulation.ForceBased
                ? new ForceBasedMember(chord, member, own)
                : new DisplacementBasedMember(chord, member, own);
    }

    public Sections sections() {
        return sections;
    }

    public List<Station> stations() {
        return stations;
    }

    /**
     * Subtracts the resisting forces from the residual.
     *
     * @return the largest force by which a member's sections are out of balance with its ends
     */
    public double resist(double[] displacement, double gravity, Tangent tangent, double[] residual) {
        // A step starts from the state in which the last one ended.
        if (sections.version() != lastVersion
                || tangent != lastTangent
                || gravity != lastGravity
                || !Arrays.equals(displacement, lastDisplacement)) {
            linearise(displacement, gravity, tangent);
        }
        for (int row = 0; row < residual.length; row++) {
            residual[row] += reaction[row];
        }
        return imbalance;
    }

    private void linearise(double[] displacement, double gravity, Tangent tangent) {
        lastVersion = sections.version();
        lastTangent = tangent;
        lastGravity = gravity;
        System.arraycopy(displacement, 0, lastDisplacement, 0, displacement.length);
        Arrays.fill(reaction, 0);
        imbalance = 0;
        largestForce = 0;
        for (int index = 0; index < states.length; index++) {
            MemberState state = states[index];
            imbalance = Math.max(imbalance, state.linearise(chords[index].follow(displacement), gravity, tangent));
            chords[index].subtractForces(state.force, reaction);
            largestForce = Math.max(largestForce, state.largestForce());
        }
    }

    /** The size of the forces in the last call of {@link #resist}, against which a residual is judged. */
    public double largestForce() {
        return largestForce;
    }

    /** Assembles the stiffness of the last call of {@link #resist}. */
    public void assemble(ProfileMatrix matrix) {
        matrix.clear();
        for (int index = 0; index < states.length; index++) {
            chords[index].addStiffness(states[index], matrix);
        }
    }

    /** Proposes the sections' change for a change of the displacements. Returns Δuᵀ K Δu of the elastic members. */
    public double propose(double[] change) {
        double elasticWork = 0;
        for (int index = 0; index < states.length; index++) {
            double[] deformation = chords[index].project(change);
            elasticWork += states[index].propose(deformation) + chords[index].twistWork(deformation);
        }
        return elasticWork;
    }
}
