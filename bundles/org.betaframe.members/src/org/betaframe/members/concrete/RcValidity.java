package org.betaframe.members.concrete;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.members.OutOfRange;

/** The range of the tests that the concrete member was held to, rounded outwards. */
final class RcValidity {
    private RcValidity() {}

    static List<OutOfRange> check(RcSection section, RcMember.Placement placement, double compression) {
        double megapascal = section.concrete.megapascal();
        // Bending along its width hardly loads a beam.
        Stream<OutOfRange> ofPlanes = IntStream.rangeClosed(1, placement.isColumn() ? section.planes() : 1)
                .boxed()
                .flatMap(plane -> Stream.of(
                                OutOfRange.of(
                                        "the shear span over the depth",
                                        placement.shearSpan()
                                                / section.web(plane).depth(),
                                        1.2,
                                        placement.isColumn() ? 8 : Double.POSITIVE_INFINITY),
                                OutOfRange.of("the hoops' ratio in %", 100 * section.hoopRatio(plane), 0.07, 2.2),
                                OutOfRange.of(
                                        "the hoops' spacing over the effective depth",
                                        section.hoops.spacing()
                                                / section.web(plane).effectiveDepth(),
                                        0.1,
                                        1.05))
                        .flatMap(Function.identity()));
        return Stream.of(
                        OutOfRange.of("fc in MPa", section.concrete.strength() / megapascal, 15, 120),
                        OutOfRange.of("fy in MPa", section.steel.yieldStress() / megapascal, 330, 600),
                        OutOfRange.of("the axial load ratio", compression / section.squashLoad(), -0.02, 0.71),
                        OutOfRange.of(
                                "the bars' ratio in %",
                                100 * section.barRatio(), placement.isColumn() ? 0.9 : 0.4, 6.1),
                        ofPlanes)
                .flatMap(Function.identity())
                .toList();
    }
}
