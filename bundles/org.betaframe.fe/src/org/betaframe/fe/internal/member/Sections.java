package org.betaframe.fe.internal.member;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import org.betaframe.fe.IntegrationRule;
import org.betaframe.fe.section.ElasticProperties;
import org.betaframe.fe.section.FibreLayout;

/** The fibre sections of a frame: their trial and committed state, and the change that an iteration proposes. */
public final class Sections {
    final SectionValues trial;
    /** The stiffness that the present iteration solves with. */
    final double[] axial;

    final double[] coupling;
    final double[] bending;
    /** The proposed change of deformation, which the members fill in. */
    final double[] strainStep;

    final double[] curvatureStep;
    /** The length of member that each point stands for. */
    final double[] weight;

    private final SectionValues committed;
    private final SectionBlock[] blocks;
    private final SectionBlock[] blockOf;
    private final Map<FibreLayout, Integer> nextFree = new IdentityHashMap<>();

    /** @param pointCounts how many integration points use each layout, in a repeatable order */
    Sections(Map<FibreLayout, Integer> pointCounts) {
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
        trial = new SectionValues(total);
        committed = new SectionValues(total);
        axial = new double[total];
        coupling = new double[total];
        bending = new double[total];
        strainStep = new double[total];
        curvatureStep = new double[total];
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
        for (SectionBlock block : blocks) {
            ElasticProperties initial = block.layout.initialStiffness();
            for (int point = block.first; point < block.first + block.count; point++) {
                double shift = tangent.shift(trial.axial[point], trial.coupling[point], trial.bending[point], initial);
                axial[point] = trial.axial[point] + shift * initial.axial();
                coupling[point] = trial.coupling[point] + shift * initial.coupling();
                bending[point] = trial.bending[point] + shift * initial.bending();
            }
        }
    }

    /** Moves by a part of the proposed change, and evaluates every fibre there. */
    public void advance(double part) {
        for (int point = 0; point < weight.length; point++) {
            trial.strain[point] += part * strainStep[point];
            trial.curvature[point] += part * curvatureStep[point];
        }
        trial.clearResponse();
        for (SectionBlock block : blocks) {
            block.respond(trial);
        }
    }

    /** The virtual work of the present section forces on the proposed change. */
    public double work() {
        double work = 0;
        for (int point = 0; point < weight.length; point++) {
            work += weight[point]
                    * (trial.axialForce[point] * strainStep[point] + trial.moment[point] * curvatureStep[point]);
        }
        return work;
    }

    /** How much the iteration's stiffness expects {@link #work} to grow over the whole change. */
    public double expectedWorkGain() {
        double gain = 0;
        for (int point = 0; point < weight.length; point++) {
            double strain = strainStep[point];
            double curvature = curvatureStep[point];
            gain += weight[point]
                    * (strain * (axial[point] * strain + 2 * coupling[point] * curvature)
                            + bending[point] * curvature * curvature);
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

    /** The largest ratio of a fibre's strain to its yield strain at a point. */
    public double yieldRatio(int point) {
        return blockOf[point].yieldRatio(trial.strain[point], trial.curvature[point]);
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
