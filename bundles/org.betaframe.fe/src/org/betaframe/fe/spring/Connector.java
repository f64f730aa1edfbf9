package org.betaframe.fe.spring;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.betaframe.fe.Element;
import org.betaframe.fe.Frame;
import org.betaframe.fe.Freedom;

/** An element between two nodes, with a force of its own on each of some deformations. */
public sealed interface Connector extends Element permits SpringElement, DamperElement, StrutElement {
    Connection connection();

    /** The deformations that it resists, in its own axes and in their natural order. */
    List<Freedom> freedoms();

    /** Has one function for each kind, so that code which forgets a new one does not compile. */
    <R> R match(
            Function<SpringElement, R> ofSpring,
            Function<DamperElement, R> ofDamper,
            Function<StrutElement, R> ofStrut);

    @Override
    default List<Vector3D> resistedRotations(Frame frame, int element, int side) {
        List<Vector3D> axes = connection().axes(frame, element);
        List<Vector3D> resisted = new ArrayList<>();
        freedoms()
                .forEach(freedom ->
                        resisted.add(connection().turning(frame, element, freedom, axes.get(freedom.axis()), side)));
        // A rotation that takes a part of a link's P-Delta moment needs an equation, or that part would be lost.
        connection().link().flatMap(Connection.Link::momentShares).ifPresent(shares -> {
            for (int plane = 1; plane < frame.space().dimension(); plane++) {
                resisted.add(axes.get(3 - plane).scalarMultiply(shares[2 * plane - 2 + side]));
            }
        });
        return resisted.stream()
                .filter(axis -> axis.getNorm() > 0)
                .map(Vector3D::normalize)
                .toList();
    }
}
