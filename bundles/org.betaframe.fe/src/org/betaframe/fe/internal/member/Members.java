package org.betaframe.fe.internal.member;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.betaframe.fe.Formulation;
import org.betaframe.fe.Frame;
import org.betaframe.fe.FrameMember;
import org.betaframe.fe.IntegrationRule;
import org.betaframe.fe.internal.equations.Assembly;
import org.betaframe.fe.internal.equations.ProfileMatrix;
import org.betaframe.fe.section.FibreLayout;

/** All members of a frame, as the equation solver sees them.  */
public final class Members {
    private final Sections sections;
    private final Chord[] chords;
    private final MemberState[] states;
    private final List<Station> stations = new ArrayList<>();

    private double largestForce;

    /**
     * An integration point with fibres.
     *
     * @param position from 0 at the member's start to 1 at its end
     * @param point its index in {@link Sections}
     */
    public record Station(int member, double position, int point) {}

    public Members(Frame frame) {
        Map<FibreLayout, Integer> pointCounts = new LinkedHashMap<>();
        for (FrameMember member : frame.members()) {
            if (member.section() instanceof FibreLayout layout) {
                rule(member).ifPresent(rule -> pointCounts.merge(layout, rule.size(), Integer::sum));
            }
        }
        sections = new Sections(pointCounts, frame.space().dimension());
        chords = new Chord[frame.members().size()];
        states = new MemberState[chords.length];
        Assembly assembly = frame.topology().assembly();
        for (int index = 0; index < chords.length; index++) {
            chords[index] = new Chord(frame, index, assembly);
            states[index] = newState(index, frame.members().get(index));
        }
    }

    private static Optional<IntegrationRule> rule(FrameMember member) {
        if (member.formulation() instanceof Formulation.ForceBased forceBased) {
            return Optional.of(forceBased.rule());
        }
        return member.formulation() instanceof Formulation.DisplacementBased cubic
                ? Optional.of(cubic.rule())
                : Optional.empty();
    }

    private MemberState newState(int index, FrameMember member) {
        Chord chord = chords[index];
        if (!(member.section() instanceof FibreLayout layout) || rule(member).isEmpty()) {
            // With an elastic section the three formulations agree.
            return new ElasticMember(chord, member);
        }
        IntegrationRule rule = rule(member).orElseThrow();
        int first = sections.allot(layout, rule, chord.length);
        for (int point = 0; point < rule.size(); point++) {
            stations.add(new Station(index, rule.positions()[point], first + point));
        }
        return member.formulation() instanceof Formulation.ForceBased
                ? new ForceBasedMember(chord, member, sections, rule.positions(), first)
                : new DisplacementBasedMember(chord, member, sections, rule.positions(), first);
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
        sections.linearise(tangent);
        double imbalance = 0;
        largestForce = 0;
        for (int index = 0; index < states.length; index++) {
            MemberState state = states[index];
            imbalance = Math.max(imbalance, state.linearise(chords[index].follow(displacement), gravity));
            chords[index].subtractForces(state.force, residual);
            for (int row = 0; row < state.order; row++) {
                largestForce = Math.max(largestForce, state.asForce(row, state.force[row]));
            }
        }
        return imbalance;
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
