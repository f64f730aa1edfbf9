package org.betaframe.members.concrete;

import java.util.List;
import org.betaframe.fe.section.RcCircle;
import org.betaframe.fe.section.RcRectangle;

/**
 * A section as the equations of shear and of drift see it in one plane of bending. A round one is the rectangle of ASCE 41-17,
 * with its diameter for a width and 0.8 of it for an effective depth.
 *
 * @param effectiveDepth from the face in compression to the centre of the outer bars in tension
 * @param coreDepth between the centres of the hoops
 * @param hoopArea of the legs of one hoop that cross a shear crack
 * @param saggingArea of the bars at the face that a sagging moment stretches, and hoggingArea of those at the other
 */
record Web(
        double width,
        double depth,
        double effectiveDepth,
        double coreDepth,
        double hoopArea,
        double saggingArea,
        double hoggingArea) {
    /** The webs for bending along y and along z. */
    static List<Web> of(RcRectangle shape, Hoops hoops) {
        double bar = Math.max(shape.top().diameter(), shape.bottom().diameter());
        double inset = 2 * shape.cover() - hoops.diameter();
        double side = area(shape.sides())
                + area(shape.top()) / shape.top().count()
                + area(shape.bottom()) / shape.bottom().count();
        return List.of(
                new Web(
                        shape.width(),
                        shape.depth(),
                        shape.depth() - shape.cover() - bar / 2,
                        shape.depth() - inset,
                        hoops.legs() * hoops.legArea(),
                        area(shape.bottom()),
                        area(shape.top())),
                new Web(
                        shape.depth(),
                        shape.width(),
                        shape.width() - shape.cover() - bar / 2,
                        shape.width() - inset,
                        hoops.crossLegs() * hoops.legArea(),
                        side,
                        side));
    }

    static List<Web> of(RcCircle shape, Hoops hoops) {
        double half = area(shape.bars()) / 2;
        Web web = new Web(
                shape.diameter(),
                shape.diameter(),
                0.8 * shape.diameter(),
                shape.diameter() - 2 * shape.cover() + hoops.diameter(),
                Math.PI / 2 * hoops.legArea(),
                half,
                half);
        return List.of(web, web);
    }

    static double area(RcRectangle.Bars bars) {
        return bars.count() * Math.PI * bars.diameter() * bars.diameter() / 4;
    }
}
