package org.betaframe.fe.internal.member;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.betaframe.fe.Formulation;
import org.betaframe.fe.Frame;
import org.betaframe.fe.FrameMember;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.Integration;
import org.betaframe.fe.Quadrature;
import org.betaframe.fe.internal.Require;
import org.betaframe.fe.internal.element.ElementBlock;
import org.betaframe.fe.section.CrossSection;
import org.betaframe.fe.section.ElasticProperties;

/** Sorts a frame's members into blocks of like ones. */
public final class MemberBlocks {
    /** More would push a block's arrays out of the processor's cache. */
    private static final int MOST_MEMBERS = 128;

    private MemberBlocks() {}

    /** How the members of a block follow their deformed shape. */
    private enum Geometry {
        SMALL_ROTATIONS,
        BOWING,
        PLANE_ROTATIONS,
        SPATIAL_ROTATIONS
    }

    /**
     * What the members of one block have in common.
     *
     * @param bowingRule the family of points through which the members' deflections are drawn, if they bow
     */
    private record Likeness(
            Formulation.Kind formulation,
            int points,
            boolean isLinear,
            boolean deformsInShear,
            Geometry geometry,
            Optional<Quadrature> bowingRule) {
        static Likeness of(FrameMember member) {
            boolean isElastic = member.isElastic() || member.isTruss() && member.section() instanceof ElasticProperties;
            Formulation formulation = isElastic ? Formulation.elastic() : member.formulation();
            Geometry geometry = MemberBlocks.geometry(member);
            return new Likeness(
                    formulation.kind(),
                    formulation.pointCount(),
                    member.isElastic() || member.sections().allMatch(ElasticProperties.class::isInstance),
                    member.deformsInShear(),
                    geometry,
                    geometry == Geometry.BOWING && formulation.integration() instanceof Integration.Distributed spread
                            ? Optional.of(spread.quadrature())
                            : Optional.empty());
        }
    }

    private static Geometry geometry(FrameMember member) {
        return switch (member.kinematics()) {
            case LINEAR, P_DELTA -> Geometry.SMALL_ROTATIONS;
            case SECOND_ORDER -> member.isTruss() ? Geometry.SMALL_ROTATIONS : Geometry.BOWING;
            case COROTATIONAL ->
                member.section().initialStiffness().order() == 2
                                && !member.start().hasJointOffset()
                                && !member.end().hasJointOffset()
                        ? Geometry.PLANE_ROTATIONS
                        : Geometry.SPATIAL_ROTATIONS;
        };
    }

    public static List<ElementBlock> of(Frame frame) {
        Require.that(frame.hasItsHinges(), "a frame with releases or trusses", "needs the topology of withHinges");
        // Members with the same section stay together, since its fibres are evaluated for all of them at once.
        Map<Likeness, Map<CrossSection, List<Integer>>> sorted = new LinkedHashMap<>();
        for (int index = 0; index < frame.members().size(); index++) {
            FrameMember member = frame.members().get(index);
            sorted.computeIfAbsent(Likeness.of(member), key -> new LinkedHashMap<>())
                    .computeIfAbsent(member.section(), key -> new ArrayList<>())
                    .add(index);
        }
        List<ElementBlock> blocks = new ArrayList<>();
        sorted.forEach((likeness, bySection) -> {
            int[] all = bySection.values().stream()
                    .flatMap(List::stream)
                    .mapToInt(Integer::intValue)
                    .toArray();
            for (int first = 0; first < all.length; first += MOST_MEMBERS) {
                blocks.add(newBlock(
                        frame, likeness, Arrays.copyOfRange(all, first, Math.min(first + MOST_MEMBERS, all.length))));
            }
        });
        if (frame.space().freedoms().contains(Freedom.RX)) {
            blocks.addAll(Torsion.of(frame));
        }
        return blocks;
    }

    private static ElementBlock newBlock(Frame frame, Likeness likeness, int[] members) {
        CoordinateTransformation transformation = transformation(frame, members);
        return switch (likeness.formulation) {
            case ELASTIC -> {
                if (likeness.geometry == Geometry.BOWING) {
                    yield new SecondOrderMembers(frame, members, transformation, SecondOrderMembers.ELASTIC_RULE);
                }
                yield likeness.deformsInShear
                        ? new ShearFlexibleMembers(frame, members, transformation, member -> ElasticMembers.EXACT)
                        : new ElasticMembers(frame, members, transformation);
            }
            case FORCE_BASED, STEEL -> {
                Function<FrameMember, Integration> own =
                        member -> member.formulation().integration();
                if (likeness.geometry == Geometry.BOWING) {
                    yield new SecondOrderMembers(
                            frame,
                            members,
                            transformation,
                            own.apply(frame.members().get(members[0])));
                }
                yield likeness.deformsInShear
                        ? new ShearFlexibleMembers(frame, members, transformation, own)
                        : new ForceBasedMembers(frame, members, transformation, own);
            }
            case DISPLACEMENT_BASED ->
                new DisplacementBasedMembers(frame, members, transformation, Interpolation.CUBIC);
            case RC -> new RcMembers(frame, members, transformation);
            case TRUSS -> new DisplacementBasedMembers(frame, members, transformation, Interpolation.AXIAL);
        };
    }

    /** @param members of one block */
    static CoordinateTransformation transformation(Frame frame, int[] members) {
        return switch (geometry(frame.members().get(members[0]))) {
            case SMALL_ROTATIONS, BOWING -> new PDeltaTransformation(frame, members);
            case PLANE_ROTATIONS -> new CorotationalTransformation(frame, members);
            case SPATIAL_ROTATIONS -> SpatialTransformation.ofBending(frame, members);
        };
    }
}
