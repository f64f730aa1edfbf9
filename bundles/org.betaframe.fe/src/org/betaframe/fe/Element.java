package org.betaframe.fe;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.betaframe.fe.internal.element.ElementBlock;

/**
 * One sample's properties of an element that is not a {@link FrameMember}, such as a spring or a damper. Its
 * nodes are in the {@link Topology}. The elements of one class run together, in one block.
 */
public interface Element {
    /**
     * The unloaded state of all of a frame's elements of this class. It is asked of the first of them.
     *
     * @param elements their numbers, for {@link Frame#otherElement} and {@link Topology#nodes}
     */
    ElementBlock newBlock(Frame frame, int[] elements);

    /**
     * The unit axes about which a rotation of one of its nodes deforms it. A rotation that no element resists gets no equation.
     *
     * @param side the node's place among those of the element
     */
    List<Vector3D> resistedRotations(Frame frame, int element, int side);

    /** This element in a frame whose members have other numbers. */
    default Element withMembersAt(IntUnaryOperator newNumber) {
        return this;
    }
}
