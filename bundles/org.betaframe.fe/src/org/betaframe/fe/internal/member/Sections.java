package org.betaframe.fe.internal.member;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import org.betaframe.fe.IntegrationRule;
import org.betaframe.fe.internal.SmallMatrix;
import org.betaframe.fe.section.FibreLayout;

/** The fibre sections of a frame: their trial and committed state, and the change that an iteration proposes. */
public final class Sections {
    final SectionValues trial;

    /** The stiffness that the present iteration solves with. */
    final double[] stiffness;

    /** The proposed change of deformation, which the members fill in. */
    final double[] step;

    /** The length of member that each point stands for. */
    final double[] weight;

    private final int components;
    private final SectionValues committed;
    private final SectionBlock[] blocks;
    private final SectionBlock[] blockOf;
    private final Map<FibreLayout, Integer> nextFree = new IdentityHashMap<>();

    /** @param pointCounts how many integration points use each layout, in a repeatable order */
    Sections(Map<FibreLayout, Integer> pointCounts, int components) {
        this.components = components;
        int total = pointCounts.values().stream().mapToInt(Integer::intValue).sum();
        blocks = new SectionBlock[pointCounts.size()];
        blockOf = new SectionBlock[total];
        int first = 0;
        for (Map.Entry<FibreLayout, Integer> entry : pointCounts.entrySet()) {
            SectionBlock block = new SectionBlock(entry.getKey(), first, entry.getValue());
            blocks[nextFree.size()] = block;
            nextFree.put(entry.getKey(), first);
            Arrays.fill(blockOf, first, first + block.count, block);
            first += block.count;
        }
        trial = new SectionValues(total, components);
        committed = new SectionValues(total, components);
        stiffness = new double[trial.tangent.length];
        step = new double[trial.deformation.length];
        weight = new double[total];
        advance(0);
        committed.copyFrom(trial);
    }

    /** Gives a member its consecutive points, and returns the first. */
    int allot(FibreLayout layout, IntegrationRule rule, double length) {
        int first = nextFree.merge(layout, rule.size(), Integer::sum) - rule.size();
        for (int index = 0; index < rule.size(); index++) {
            weight[first + index] = rule.weights()[index] * length;
        }
        return first;
    }

    void linearise(Tangent tangent) {
        for (int point = 0; point < weight.length; point++) {
            tangent.fill(
                    trial.tangent,
                    blockOf[point].layout.initialStiffness(),
                    stiffness,
                    point * components * components);
        }
    }

    /** Moves by a part of the proposed change, and evaluates every fibre there. */
    public void advance(double part) {
        for (int entry = 0; entry < step.length; entry++) {
            trial.deformation[entry] += part * step[entry];
        }
        trial.clearResponse();
        for (SectionBlock block : blocks) {
            block.respond(trial);
        }
    }

    /** The virtual work of the present section forces on the proposed change. */
    public double work() {
        double work = 0;
        for (int entry = 0; entry < step.length; entry++) {
            work += weight[entry / components] * trial.force[entry] * step[entry];
        }
        return work;
    }

    /** How much the iteration's stiffness expects {@link #work} to grow over the whole change. */
    public double expectedWorkGain() {
        double gain = 0;
        for (int entry = 0; entry < step.length; entry++) {
            int point = entry / components;
            gain += weight[point]
                    * step[entry]
                    * SmallMatrix.times(stiffness, entry * components, step, point * components, components);
        }
        return gain;
    }

    /** The largest change of a fibre's strain since the last commit, as a multiple of what one step may take. */
    public double strainSinceCommit() {
        double largest = 0;
        for (SectionBlock block : blocks) {
            largest = Math.max(largest, block.strainStep(committed, trial));
        }
        return largest;
    }

    /** The largest ratio of a fibre's strain to its yield strain at a point, in a state that has just converged. */
    public double yieldRatio(int point) {
        return blockOf[point].yieldRatio(point);
    }

    /** Likewise the curvature beyond that at which its steel yields, times the length that the point stands for. */
    public double plasticRotation(int point) {
        double ratio = yieldRatio(point);
        if (ratio <= 1) {
            return 0;
        }
        int bending = point * components + 1;
        return weight[point]
                * (1 - 1 / ratio)
                * Math.sqrt(SmallMatrix.times(trial.deformation, bending, trial.deformation, bending, components - 1));
    }

    public void commit() {
        for (SectionBlock block : blocks) {
            block.commit();
        }
        committed.copyFrom(trial);
    }

    public void revert() {
        trial.copyFrom(committed);
    }
}
