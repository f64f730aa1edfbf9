package org.betaframe.fe.internal.member;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.betaframe.fe.Arithmetic;
import org.betaframe.fe.section.FibreLayout;

/** The fibre sections of a frame: their trial and committed state, and the change that an iteration proposes. */
public final class Sections {
    /** By point. */
    final Section[] trial;

    private final Section[] committed;
    private final SectionBlock[] blocks;
    private final SectionBlock[] blockOf;
    private final int[] placeInBlock;
    private long version;

    /** @param byLayout the points that use each layout, in a repeatable order */
    Sections(List<Section> sections, Map<FibreLayout, List<Integer>> byLayout) {
        trial = sections.toArray(Section[]::new);
        committed = sections.stream().map(Section::twin).toArray(Section[]::new);
        blockOf = new SectionBlock[trial.length];
        placeInBlock = new int[trial.length];
        double[] scratch = new double
                [byLayout.entrySet().stream()
                        .flatMapToInt(entry -> entry.getKey().groups().stream()
                                .mapToInt(layers -> layers.areas().length
                                        * Arithmetic.padded(
                                                Math.min(entry.getValue().size(), SectionBlock.MOST_POINTS))))
                        .max()
                        .orElse(0)];
        byLayout.forEach((layout, points) -> {
            for (int first = 0; first < points.size(); first += SectionBlock.MOST_POINTS) {
                List<Integer> some = points.subList(first, Math.min(first + SectionBlock.MOST_POINTS, points.size()));
                SectionBlock block = new SectionBlock(
                        layout, some.stream().map(sections::get).toArray(Section[]::new), scratch);
                for (int place = 0; place < some.size(); place++) {
                    blockOf[some.get(place)] = block;
                    placeInBlock[some.get(place)] = place;
                }
            }
        });
        blocks = Arrays.stream(blockOf).distinct().toArray(SectionBlock[]::new);
        advance(0);
        copy(trial, committed);
    }

    /** Changes whenever the trial state does. */
    long version() {
        return version;
    }

    /** Moves by a part of the proposed change, and evaluates every fibre there. */
    public void advance(double part) {
        version++;
        for (SectionBlock block : blocks) {
            block.advance(part);
        }
    }

    /** The virtual work of the present section forces on the proposed change. */
    public double work() {
        double work = 0;
        for (Section section : trial) {
            work += section.weight * section.force.times(section.step);
        }
        return work;
    }

    /** How much the iteration's stiffness expects {@link #work} to grow over the whole change. */
    public double expectedWorkGain() {
        double gain = 0;
        for (Section section : trial) {
            gain += section.expectedWorkGain();
        }
        return gain;
    }

    /** The largest change of a fibre's strain since the last commit, as a multiple of what one step may take. */
    public double strainSinceCommit() {
        double largest = 0;
        for (int point = 0; point < trial.length; point++) {
            double step = blockOf[point].strainStep(committed[point].deformation, trial[point].deformation);
            if (step > largest) {
                largest = step;
            }
        }
        return largest;
    }

    /** The largest ratio of a fibre's strain to its yield strain at a point, in a state that has just converged. */
    public double yieldRatio(int point) {
        return blockOf[point].yieldRatio(placeInBlock[point]);
    }

    /** Likewise the curvature beyond that at which its steel yields, times the length that the point stands for. */
    public double plasticRotation(int point) {
        double ratio = yieldRatio(point);
        Triple deformation = trial[point].deformation;
        return ratio <= 1
                ? 0
                : trial[point].weight
                        * (1 - 1 / ratio)
                        * Math.sqrt(deformation.bending * deformation.bending
                                + deformation.sideways * deformation.sideways);
    }

    public void commit() {
        for (SectionBlock block : blocks) {
            block.commit();
        }
        copy(trial, committed);
    }

    public void revert() {
        version++;
        copy(committed, trial);
        for (SectionBlock block : blocks) {
            block.forget();
        }
    }

    private static void copy(Section[] from, Section[] to) {
        for (int point = 0; point < from.length; point++) {
            to[point].copyState(from[point]);
        }
    }
}
