package org.betaframe.fe.internal.member;

import java.util.List;
import org.betaframe.fe.EndForces;
import org.betaframe.fe.Frame;
import org.betaframe.fe.internal.element.ElementBlock;

/** Reads each member's forces where its block keeps them, so that a look at a few of them costs almost nothing. */
public final class BlockForces implements EndForces {
    private final MemberBlock[] blocks;
    private final int[] places;
    private final double[][] torques;
    private final int[] torquePlaces;

    public BlockForces(Frame frame, List<ElementBlock> all) {
        int count = frame.members().size();
        blocks = new MemberBlock[count];
        places = new int[count];
        torques = new double[count][1];
        torquePlaces = new int[count];
        for (ElementBlock block : all) {
            if (block instanceof MemberBlock like) {
                for (int place = 0; place < like.members.length; place++) {
                    blocks[like.members[place]] = like;
                    places[like.members[place]] = place;
                }
            } else if (block instanceof Torsion like) {
                for (int place = 0; place < like.members.length; place++) {
                    torques[like.members[place]] = like.torque.component(0);
                    torquePlaces[like.members[place]] = place;
                }
            }
        }
    }

    @Override
    public double axial(int member) {
        return blocks[member].force.component(0)[places[member]];
    }

    @Override
    public double moment(int member, int plane, int side) {
        return blocks[member].force.component(2 * plane - 1 + side)[places[member]];
    }

    @Override
    public double load(int member, int plane) {
        return blocks[member].load.component(plane)[places[member]];
    }

    @Override
    public double shear(int member, int plane) {
        return (moment(member, plane, 0) + moment(member, plane, 1)) / blocks[member].lengths[places[member]];
    }

    @Override
    public double torque(int member) {
        return torques[member][torquePlaces[member]];
    }
}
