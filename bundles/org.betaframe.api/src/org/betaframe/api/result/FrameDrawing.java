package org.betaframe.api.result;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** A frame in a plane or in projection, with its supports, its displaced shape and its hinges.
 *
 * @param unit of its lengths; empty for a shape whose size means nothing
 * @param indices the reliability index that colours each member and then each spring, or NaN; empty for no colours
 * @param springs like the dampers, between two joints that may lie at one place
 * @param labels a short text beside each member, which may be empty; or no texts at all
 */
public record FrameDrawing(
        String title,
        String caption,
        String unit,
        List<Joint> joints,
        List<Link> members,
        List<Hinge> hinges,
        List<Double> indices,
        List<Link> springs,
        List<Link> dampers,
        List<String> labels,
        List<Panel> infills)
        implements Chart {
    /**
     * A node, with its displacement.
     *
     * @param support the held freedoms, such as ux and rz
     */
    public record Joint(String name, double x, double y, double dx, double dy, List<String> support) {
        public Joint {
            support = List.copyOf(support);
        }
    }

    /** A member, a spring or a damper, between the joints with these indices. */
    public record Link(String name, int start, int end) {}

    /** An infill panel, with the indices of the joints at its corners, in their order around it. */
    public record Panel(String name, List<Integer> corners) {
        public Panel {
            corners = List.copyOf(corners);
        }
    }

    /**
     * A section, a spring or a panel that has yielded or failed.
     *
     * @param member its index among the members, and then the springs, the dampers and the infill panels
     * @param position from 0 at the member's start to 1 at its end
     * @param order 1 for the first
     */
    public record Hinge(int member, double position, int order) {}

    public FrameDrawing {
        joints = List.copyOf(joints);
        members = List.copyOf(members);
        hinges = List.copyOf(hinges);
        indices = List.copyOf(indices);
        springs = List.copyOf(springs);
        dampers = List.copyOf(dampers);
        labels = List.copyOf(labels);
        infills = List.copyOf(infills);
    }

    /** A drawing without labels and infill panels. */
    public FrameDrawing(
            String title,
            String caption,
            String unit,
            List<Joint> joints,
            List<Link> members,
            List<Hinge> hinges,
            List<Double> indices,
            List<Link> springs,
            List<Link> dampers) {
        this(title, caption, unit, joints, members, hinges, indices, springs, dampers, List.of(), List.of());
    }

    /** A drawing without springs and dampers. */
    public FrameDrawing(
            String title,
            String caption,
            String unit,
            List<Joint> joints,
            List<Link> members,
            List<Hinge> hinges,
            List<Double> indices) {
        this(title, caption, unit, joints, members, hinges, indices, List.of(), List.of());
    }

    /**
     * The member at whose end a spring lies, as its hinge does: the only one at the spring's second joint, or else at its first.
     *
     * @return its index among the members
     */
    public OptionalInt memberAt(Link spring) {
        return IntStream.of(spring.end(), spring.start())
                .mapToObj(joint -> IntStream.range(0, members.size())
                        .filter(member -> members.get(member).start() == joint
                                || members.get(member).end() == joint)
                        .toArray())
                .filter(joined -> joined.length == 1)
                .mapToInt(joined -> joined[0])
                .findFirst();
    }

    /** A drawing whose members have one colour. */
    public FrameDrawing(
            String title, String caption, String unit, List<Joint> joints, List<Link> members, List<Hinge> hinges) {
        this(title, caption, unit, joints, members, hinges, List.of());
    }
}
