package org.betaframe.fe;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.betaframe.fe.internal.Require;
import org.betaframe.fe.internal.equations.DofMap;

/** One sample of a frame. The arrays must not be changed. */
public final class Frame {

    private final Topology topology;
    private final double[][] coordinates;
    private final List<FrameMember> members;
    private final List<Element> otherElements;
    private final double[] nodalGravity;
    private final List<NodalForce> heldForces;
    private final DofMap[] dofMaps;
    private final Function<Frame, List<StrengthCheck>> checks;

    /** A frame of members alone. */
    public Frame(Topology topology, double[][] coordinates, List<FrameMember> members, double[] nodalGravity) {
        this(topology, coordinates, members, List.of(), nodalGravity);
    }

    /**
     * @param coordinates of each node; the last is up
     * @param nodalGravity the downward force on each node
     */
    public Frame(
            Topology topology,
            double[][] coordinates,
            List<FrameMember> members,
            List<Element> otherElements,
            double[] nodalGravity) {
        this(topology, coordinates, members, otherElements, nodalGravity, List.of());
    }

    /** @param heldForces the horizontal forces and the moments that are applied with gravity, and then held */
    public Frame(
            Topology topology,
            double[][] coordinates,
            List<FrameMember> members,
            List<Element> otherElements,
            double[] nodalGravity,
            List<NodalForce> heldForces) {
        Require.that(
                coordinates.length == topology.nodeCount()
                        && nodalGravity.length == topology.nodeCount()
                        && members.size() == topology.memberCount()
                        && members.size() + otherElements.size() == topology.elementCount(),
                "the frame",
                "does not match its topology");
        this.topology = topology;
        this.coordinates = coordinates;
        this.members = List.copyOf(members);
        this.otherElements = List.copyOf(otherElements);
        this.nodalGravity = nodalGravity;
        this.heldForces = List.copyOf(heldForces);
        dofMaps = topology.dofMaps(coordinates);
        checks = frame -> List.of();
    }

    private Frame(Frame same, List<FrameMember> members, Function<Frame, List<StrengthCheck>> checks) {
        topology = same.topology;
        coordinates = same.coordinates;
        this.members = members;
        otherElements = same.otherElements;
        nodalGravity = same.nodalGravity;
        heldForces = same.heldForces;
        dofMaps = same.dofMaps;
        this.checks = checks;
    }

    /** @param finder lists further checks of this frame, or of what is left of it once members are removed */
    public Frame checkedBy(Function<Frame, List<StrengthCheck>> finder) {
        return new Frame(
                this,
                members,
                frame -> Stream.concat(checks.apply(frame).stream(), finder.apply(frame).stream())
                        .toList());
    }

    /** This frame with other models of the same members. */
    public Frame with(List<FrameMember> others) {
        Require.that(others.size() == members.size(), "the frame", "does not match its topology");
        return new Frame(this, List.copyOf(others), checks);
    }

    Frame checkedLike(Frame other) {
        return new Frame(this, members, other.checks);
    }

    /** The ways of failing that its elements do not follow. */
    public List<StrengthCheck> strengthChecks() {
        return checks.apply(this);
    }

    public Topology topology() {
        return topology;
    }

    public double[][] coordinates() {
        return coordinates;
    }

    public List<FrameMember> members() {
        return members;
    }

    /** The elements that are not members. Their numbers follow the members'. */
    public List<Element> otherElements() {
        return otherElements;
    }

    /** The element with this number, which is not that of a member. */
    public Element otherElement(int element) {
        return otherElements.get(element - members.size());
    }

    public double[] nodalGravity() {
        return nodalGravity;
    }

    /** The horizontal forces and the moments that are applied with gravity, and then held. */
    public List<NodalForce> heldForces() {
        return heldForces;
    }

    public Space space() {
        return topology.space();
    }

    public double height(int node) {
        return coordinates[node][space().up().axis()];
    }

    public double length(int member) {
        return span(member).getNorm();
    }

    /** The length between a member's rigid offsets, which is the part that deforms. */
    public double clearLength(int member) {
        return length(member)
                - members.get(member).start().offset()
                - members.get(member).end().offset();
    }

    /**
     * This frame with the equations that its releases, trusses, springs and ties need. Other samples of it can share the new topology, and a
     * frame with such members cannot be analysed without it.
     */
    public Frame withHinges() {
        return new Frame(topology.with(Hinges.of(this)), coordinates, members, otherElements, nodalGravity, heldForces)
                .checkedLike(this);
    }

    /** Whether the topology has the equations that the members' releases and trusses need. */
    public boolean hasItsHinges() {
        return !topology.hinges().ends().isEmpty() || members.stream().noneMatch(FrameMember::hasHinges);
    }

    /** For the solver's own use: this frame without its supports. */
    public Frame unsupported() {
        return new Frame(topology.unsupported(), coordinates, members, otherElements, nodalGravity, heldForces);
    }

    /** For each equation of the {@link #unsupported} frame, its unknown in terms of this frame's. */
    public DofMap[] unsupportedUnknowns() {
        return topology.unsupportedUnknowns(dofMaps);
    }

    /** The length over which a moment is compared with a force: the members' mean, or else the longest element's, or else one. */
    public double typicalLength() {
        return IntStream.range(0, members.size())
                .mapToDouble(this::length)
                .average()
                .orElseGet(() -> IntStream.range(0, topology.elementCount())
                        .filter(element -> !coincide(
                                coordinates[topology.startNode(element)], coordinates[topology.endNode(element)]))
                        .mapToDouble(this::length)
                        .max()
                        .orElse(1));
    }

    /** The vector from the member's start to its end, which are its nodes or else the ends of its joint offsets. */
    public Vector3D span(int member) {
        return endPoint(member, 1).subtract(endPoint(member, 0));
    }

    /** @param side 0 for the member's start, 1 for its end */
    public Vector3D endPoint(int member, int side) {
        int node = side == 0 ? topology.startNode(member) : topology.endNode(member);
        // Springs and links are numbered after the members, and have no offsets.
        return member < members.size()
                ? place(coordinates[node]).add(members.get(member).joint(side).jointOffset())
                : place(coordinates[node]);
    }

    static Vector3D place(double[] coordinates) {
        return new Vector3D(Arrays.copyOf(coordinates, 3));
    }

    /** The unit vectors along a member, and along its section's y and z. */
    public List<Vector3D> axes(int member) {
        return members.get(member).axes(span(member), space());
    }

    /** Whether two places are the same, to within the round-off of their coordinates. */
    public static boolean coincide(double[] one, double[] other) {
        return place(one).distance(place(other)) <= 1e-9 * place(one).getNorm();
    }

    /** For the solver's own use: a node's displacement in terms of the unknowns. */
    public DofMap dofMap(int node, Freedom freedom) {
        return dofMaps[new Dof(node, freedom).index()];
    }

    /** The translations of each node along each axis, from the displacements by equation. */
    public double[][] translations(double[] displacements) {
        return IntStream.range(0, coordinates.length)
                .mapToObj(node -> space().translations().stream()
                        .mapToDouble(freedom -> dofMap(node, freedom).read(displacements))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** The downward force on each node, with half of each of its members' loads. */
    public double[] lumpedGravity() {
        double[] loads = nodalGravity.clone();
        IntStream.range(0, members.size()).forEach(member -> lump(member, loads));
        return loads;
    }

    void lump(int member, double[] loads) {
        double half = members.get(member).gravityLoad() * length(member) / 2;
        loads[topology.startNode(member)] += half;
        loads[topology.endNode(member)] += half;
    }

    public double weight() {
        return Arrays.stream(lumpedGravity()).sum();
    }
}
