package org.betaframe.study.preview;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A structure with its short form expanded and every variable at its mean, in the study's units. It holds whatever could be
 * read of a structure that has errors.
 *
 * @param dimension 2 or 3; the last coordinate is up
 */
public record FrameSketch(
        int dimension,
        List<Joint> joints,
        List<Span> members,
        List<Connector> springs,
        List<Connector> dampers,
        List<Tie> ties,
        List<Panel> infills) {
    /**
     * A node.
     *
     * @param place not finite if its coordinates have errors
     * @param held the freedoms that its support holds, such as ux
     * @param load the sum of its gravity loads, if it has any
     * @param masses by freedom
     * @param centre that of its diaphragm
     * @param isGenerated whether the short form makes it
     */
    public record Joint(
            String name,
            List<Double> place,
            List<String> held,
            OptionalDouble load,
            Map<String, Double> masses,
            Optional<String> centre,
            boolean isGenerated) {

        public boolean coincidesWith(Joint other) {
            return IntStream.range(0, place.size())
                    .allMatch(axis -> Math.abs(place.get(axis) - other.place.get(axis))
                            <= 1e-9 * (1 + Math.abs(place.get(axis))));
        }
    }

    /**
     * A member.
     *
     * @param load the sum of its gravity loads for each length, if it has any
     */
    public record Span(String name, Joint start, Joint end, OptionalDouble load, boolean isGenerated, Hinges hinges) {}

    /**
     * How a member's ends turn.
     *
     * @param isPlastic whether it yields in a hinge at each end
     */
    public record Hinges(boolean isTruss, boolean isReleasedAtStart, boolean isReleasedAtEnd, boolean isPlastic) {}

    /**
     * A spring or a damper.
     *
     * @param freedoms those in which it acts, such as rz
     */
    public record Connector(String name, Joint start, Joint end, List<String> freedoms) {}

    /**
     * An infill panel.
     *
     * @param corners in their order around it
     * @param group for a panel of the short form, the index of its entry in that form's list
     */
    public record Panel(String name, List<Joint> corners, OptionalInt group) {}

    /** Nodes that have equal freedoms, or that move as one rigid body. */
    public record Tie(List<Joint> nodes, boolean isRigid) {}

    public Optional<Joint> joint(String name) {
        return joints.stream().filter(joint -> joint.name.equals(name)).findFirst();
    }

    public Optional<Span> member(String name) {
        return members.stream().filter(member -> member.name.equals(name)).findFirst();
    }

    public Optional<Panel> infill(String name) {
        return infills.stream().filter(panel -> panel.name.equals(name)).findFirst();
    }

    /** The nodes that are only the centres of diaphragms, with no member. */
    public Set<String> centres() {
        Set<String> joined = members.stream()
                .flatMap(member -> Stream.of(member.start.name, member.end.name))
                .collect(Collectors.toSet());
        return joints.stream()
                .flatMap(joint -> joint.centre.stream())
                .filter(centre -> !joined.contains(centre))
                .collect(Collectors.toSet());
    }

    /** The nodes that a test accepts, with all that joins only them. Of parts that share a name, it has the first. */
    public FrameSketch within(Predicate<Joint> isShown) {
        return new FrameSketch(
                dimension,
                firsts(joints.stream().filter(isShown), Joint::name),
                firsts(
                        members.stream().filter(member -> isShown.test(member.start) && isShown.test(member.end)),
                        Span::name),
                within(springs, isShown),
                within(dampers, isShown),
                ties.stream()
                        .map(tie -> new Tie(tie.nodes.stream().filter(isShown).toList(), tie.isRigid))
                        .filter(tie -> tie.nodes.size() > 1)
                        .toList(),
                firsts(infills.stream().filter(panel -> panel.corners.stream().allMatch(isShown)), Panel::name));
    }

    private static List<Connector> within(List<Connector> all, Predicate<Joint> isShown) {
        return firsts(all.stream().filter(each -> isShown.test(each.start) && isShown.test(each.end)), Connector::name);
    }

    private static <T> List<T> firsts(Stream<T> parts, Function<T, String> name) {
        Map<String, T> byName = new LinkedHashMap<>();
        parts.forEach(part -> byName.putIfAbsent(name.apply(part), part));
        return List.copyOf(byName.values());
    }
}
