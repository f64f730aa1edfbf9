package org.betaframe.edit.frame;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.betaframe.edit.PartAddress;
import org.betaframe.study.preview.FrameSketch;

/** The kinds of thing that a frame is drawn from. A support, a load and a mass go by the name of their node or member. */
public enum FramePartKind {
    NODE("nodes"),
    MEMBER("members"),
    SPRING("springs"),
    DAMPER("dampers"),
    INFILL("infills"),
    SUPPORT("supports"),
    NODE_LOAD("gravity", "nodes"),
    MEMBER_LOAD("gravity", "members"),
    MASS("masses");

    public static final PartAddress STRUCTURE = PartAddress.STUDY.child("structure");
    public static final PartAddress FRAME = STRUCTURE.child("frame");

    private final PartAddress list;

    FramePartKind(String... keys) {
        list = new PartAddress(
                Stream.concat(Stream.of("structure"), Stream.of(keys)).toList());
    }

    public static Optional<FramePartKind> of(PartAddress part) {
        return Stream.of(values())
                .filter(kind -> !part.keys().isEmpty() && kind.list.equals(part.parent()))
                .findFirst();
    }

    public PartAddress list() {
        return list;
    }

    public PartAddress named(String name) {
        return list.child(name);
    }

    /** The kind whose name and form a part of this kind shares. */
    public FramePartKind owner() {
        return switch (this) {
            case NODE, SUPPORT, NODE_LOAD, MASS -> NODE;
            case MEMBER, MEMBER_LOAD -> MEMBER;
            case SPRING, DAMPER, INFILL -> this;
        };
    }

    /** The parts of this kind that a frame has. */
    public List<PartAddress> in(FrameSketch frame) {
        Stream<String> names =
                switch (this) {
                    case NODE -> nodes(frame, joint -> true);
                    case SUPPORT -> nodes(frame, joint -> !joint.held().isEmpty());
                    case NODE_LOAD -> nodes(frame, joint -> joint.load().isPresent());
                    case MASS -> nodes(frame, joint -> !joint.masses().isEmpty());
                    case MEMBER -> frame.members().stream().map(FrameSketch.Span::name);
                    case MEMBER_LOAD ->
                        frame.members().stream()
                                .filter(member -> member.load().isPresent())
                                .map(FrameSketch.Span::name);
                    case SPRING -> frame.springs().stream().map(FrameSketch.Connector::name);
                    case DAMPER -> frame.dampers().stream().map(FrameSketch.Connector::name);
                    case INFILL -> frame.infills().stream().map(FrameSketch.Panel::name);
                };
        return names.distinct().map(this::named).toList();
    }

    private static Stream<String> nodes(FrameSketch frame, Predicate<FrameSketch.Joint> test) {
        return frame.joints().stream().filter(test).map(FrameSketch.Joint::name);
    }

    /** The nodes at which the owner of this name stands. The list is empty if the frame has no such owner. */
    public List<FrameSketch.Joint> nodesOf(String name, FrameSketch frame) {
        return switch (this) {
            case NODE, SUPPORT, NODE_LOAD, MASS -> frame.joint(name).stream().toList();
            case MEMBER, MEMBER_LOAD ->
                frame.member(name)
                        .map(member -> List.of(member.start(), member.end()))
                        .orElse(List.of());
            case SPRING -> ends(name, frame.springs());
            case DAMPER -> ends(name, frame.dampers());
            case INFILL -> frame.infill(name).map(FrameSketch.Panel::corners).orElse(List.of());
        };
    }

    private static List<FrameSketch.Joint> ends(String name, List<FrameSketch.Connector> connectors) {
        return connectors.stream()
                .filter(connector -> connector.name().equals(name))
                .limit(1)
                .flatMap(connector -> Stream.of(connector.start(), connector.end()))
                .toList();
    }
}
