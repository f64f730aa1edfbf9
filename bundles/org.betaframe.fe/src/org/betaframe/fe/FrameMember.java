package org.betaframe.fe;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.betaframe.fe.internal.Require;
import org.betaframe.fe.material.MaterialLaw;
import org.betaframe.fe.section.CrossSection;
import org.betaframe.fe.section.ElasticProperties;

/**
 * One member's properties. Members that share a section object are evaluated in one block.
 *
 * @param section that of the whole member, or else of the part between its hinges
 * @param gravityLoad downward force for each unit of the member's length
 * @param yAxis in space, the way that the section's y points, if not up, or along x for a vertical member
 */
public record FrameMember(
        CrossSection section,
        Formulation formulation,
        Kinematics kinematics,
        double gravityLoad,
        Optional<double[]> yAxis,
        MemberEnd start,
        MemberEnd end) {
    /** A member that leans less than this counts as vertical, so that an imperfection does not turn its section. */
    private static final double PLUMB = 0.02;

    public FrameMember {
        Require.finite("the load", gravityLoad);
        Require.that(
                kinematics != Kinematics.COROTATIONAL
                        || start.offset() + end.offset() == 0
                                && Stream.of(start, end)
                                        .flatMap(joint -> joint.releases().stream())
                                        .allMatch(Freedom::isRotation),
                "corotational geometry",
                "takes no offsets, and releases only of rotations");
        Require.that(
                kinematics != Kinematics.SECOND_ORDER || formulation.kind() != Formulation.Kind.DISPLACEMENT_BASED,
                "second-order geometry",
                "needs the element force or elastic, since a displacement-based member cannot bow beyond a cubic");
        Require.that(
                formulation.kind() != Formulation.Kind.TRUSS || start.isPlain() && end.isPlain(),
                "a truss",
                "takes neither releases nor offsets");
        Require.that(
                start.offset() + end.offset() == 0 || !start.hasJointOffset() && !end.hasJointOffset(),
                "offsets and jointOffsets",
                "cannot stand together; add the offsets to the jointOffsets");
        Require.that(
                kinematics != Kinematics.COROTATIONAL
                        || Stream.of(start, end)
                                .allMatch(joint -> joint.releases().isEmpty() || !joint.hasJointOffset()),
                "corotational geometry",
                "takes no release at an end with a joint offset");
        SectionRules.check(section, formulation, kinematics);
    }

    /** A member that is joined rigidly at both nodes. */
    public FrameMember(
            CrossSection section,
            Formulation formulation,
            Kinematics kinematics,
            double gravityLoad,
            Optional<double[]> yAxis) {
        this(section, formulation, kinematics, gravityLoad, yAxis, MemberEnd.RIGID, MemberEnd.RIGID);
    }

    public FrameMember(CrossSection section, Formulation formulation, Kinematics kinematics, double gravityLoad) {
        this(section, formulation, kinematics, gravityLoad, Optional.empty());
    }

    public FrameMember with(Formulation other) {
        return new FrameMember(section, other, kinematics, gravityLoad, yAxis, start, end);
    }

    /** @param side 0 for the start, 1 for the end */
    public MemberEnd joint(int side) {
        return side == 0 ? start : end;
    }

    /** The unit vectors along it and along its section's y and z, if it spans this vector. */
    public List<Vector3D> axes(Vector3D span, Space space) {
        Vector3D along = span.normalize();
        if (space == Space.PLANE) {
            return List.of(along, Vector3D.PLUS_K.crossProduct(along), Vector3D.PLUS_K);
        }
        Vector3D wanted = yAxis.map(Frame::place)
                .orElse(Math.hypot(along.getX(), along.getY()) < PLUMB ? Vector3D.PLUS_I : Vector3D.PLUS_K);
        Vector3D z = along.crossProduct(wanted);
        Require.that(z.getNorm() > 1e-6 * wanted.getNorm(), "yAxis", "must not be zero or lie along its member");
        return List.of(along, z.normalize().crossProduct(along), z.normalize());
    }

    public CrossSection sectionAt(int point) {
        return formulation.integration().section(point, section);
    }

    /** Whether its sections deform in shear. A truss has no shear, and a cubic deflection leaves no room for its strain. */
    public boolean deformsInShear() {
        return switch (formulation.kind()) {
            case ELASTIC -> section.deformsInShear();
            case FORCE_BASED, STEEL -> sections().anyMatch(CrossSection::deformsInShear);
            case RC -> true;
            case DISPLACEMENT_BASED, TRUSS -> false;
        };
    }

    /** The section at each integration point. */
    public Stream<CrossSection> sections() {
        return IntStream.range(0, formulation.pointCount()).mapToObj(this::sectionAt);
    }

    /** Whether it is a beam with one linear section, for which its formulation gives just what the elastic one does. */
    public boolean isElastic() {
        return formulation.kind() == Formulation.Kind.ELASTIC
                || !isTruss()
                        && section instanceof ElasticProperties
                        && formulation.integration() instanceof Integration.Distributed spread
                        && spread.isExact();
    }

    /** The law of its torque against its twist for each unit of length, if that is not linear. */
    public Optional<MaterialLaw> inelasticTorsion() {
        return isTruss() || formulation.pointCount() == 0
                ? Optional.empty()
                : sectionAt(0).inelasticTorsion();
    }

    public boolean isTruss() {
        return formulation.kind() == Formulation.Kind.TRUSS;
    }

    /** Whether some degree of freedom of its nodes does not load it. */
    public boolean hasHinges() {
        return isTruss() || !start.releases().isEmpty() || !end.releases().isEmpty();
    }
}
