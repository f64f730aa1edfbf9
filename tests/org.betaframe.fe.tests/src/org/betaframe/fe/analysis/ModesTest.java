package org.betaframe.fe.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.fe.Formulation;
import org.betaframe.fe.Frame;
import org.betaframe.fe.FrameMember;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.Kinematics;
import org.betaframe.fe.NoEquilibriumException;
import org.betaframe.fe.TestFrame;
import org.betaframe.fe.section.ElasticProperties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Modes and spectral responses of shear frames, whose periods and shapes have closed forms. */
class ModesTest {
    private static final double HEIGHT = 3;
    private static final double MASS = 10;
    private static final double STIFFNESS = 12 * 2e8 * 1e-4 / Math.pow(HEIGHT, 3);

    private static Frame shearFrame(int storeys) {
        FrameMember column =
                new FrameMember(ElasticProperties.of(2e8, 0.01, 1e-4), Formulation.elastic(), Kinematics.LINEAR, 0);
        TestFrame frame = new TestFrame().fixed(0, 0);
        IntStream.rangeClosed(1, storeys)
                .forEach(floor -> frame.node(0, HEIGHT * floor, Freedom.RZ).member(floor - 1, floor, column));
        return frame.build();
    }

    private static double[][] masses(int storeys) {
        double[][] masses = new double[storeys + 1][Freedom.PER_NODE];
        IntStream.rangeClosed(1, storeys).forEach(floor -> masses[floor][0] = MASS);
        return masses;
    }

    private static double angle(int mode, int storeys) {
        return (2 * mode + 1) * Math.PI / (2 * storeys + 1);
    }

    private static double omega(int mode, int storeys) {
        return 2 * Math.sqrt(STIFFNESS / MASS) * Math.sin(angle(mode, storeys) / 2);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 600})
    void periodsAndShapesAreThoseOfAChainOfSprings(int storeys) throws NoEquilibriumException {
        Modes modes = Modes.of(shearFrame(storeys), masses(storeys), 7);
        assertEquals(Math.min(7, storeys), modes.count());
        for (int mode = 0; mode < modes.count(); mode++) {
            assertEquals(2 * Math.PI, modes.periods()[mode] * omega(mode, storeys), 1e-7);
            double[][] shape = modes.shape(mode);
            for (int floor = 0; floor <= storeys; floor++) {
                assertEquals(
                        Math.sin(floor * angle(mode, storeys)) / Math.sin(storeys * angle(mode, storeys)),
                        shape[floor][0] / shape[storeys][0],
                        1e-4);
            }
        }
        // A long chain's first seven modes have 8 / π² Σ 1 / (2n − 1)² of its mass.
        assertEquals(
                storeys > 7 ? 0.9711 : 1,
                Arrays.stream(modes.massRatios(Freedom.UX)).sum(),
                storeys > 7 ? 1e-3 : 1e-9);
    }

    @Test
    void weightOnAColumnLengthensItsPeriod() throws NoEquilibriumException {
        FrameMember column =
                new FrameMember(ElasticProperties.of(2e8, 0.01, 1e-4), Formulation.elastic(), Kinematics.P_DELTA, 0);
        Modes modes = Modes.of(TestFrame.column(HEIGHT, 1, column).load(1, 3000).build(), masses(1), 1);
        assertEquals(2 * Math.PI * Math.sqrt(MASS / (STIFFNESS / 4 - 3000 / HEIGHT)), modes.periods()[0], 1e-9);
    }

    /** With φ = (1, g) and (1, 1 − g) for the golden ratio g, and a flat spectrum. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.2})
    void twoModesCombineByTheirCorrelation(double damping) throws NoEquilibriumException {
        Frame frame = shearFrame(2);
        SpectralResponse response = new SpectralResponse(
                frame,
                Modes.of(frame, masses(2), 2),
                Freedom.UX,
                period -> 2,
                damping > 0 ? OptionalDouble.of(damping) : OptionalDouble.empty());
        double golden = (1 + Math.sqrt(5)) / 2;
        double[] tops = {golden, 1 - golden};
        double[] shears = Arrays.stream(tops)
                .map(top -> 2 * MASS * (1 + top) * (1 + top) / (1 + top * top))
                .toArray();
        double[] topShears = Arrays.stream(tops)
                .map(top -> 2 * MASS * top * (1 + top) / (1 + top * top))
                .toArray();
        double rho = damping > 0 ? whiteNoiseCorrelation(omega(0, 2), omega(1, 2), damping) : 0;
        ToDoubleFunction<double[]> combined =
                peaks -> Math.sqrt(peaks[0] * peaks[0] + peaks[1] * peaks[1] + 2 * rho * peaks[0] * peaks[1]);
        assertEquals(combined.applyAsDouble(shears), response.baseShear(), 1e-5);
        assertArrayEquals(
                Stream.of(shears, topShears)
                        .mapToDouble(peaks -> combined.applyAsDouble(peaks) / STIFFNESS / HEIGHT)
                        .toArray(),
                response.storeyDrifts(new Floors(new int[] {0, 1, 2})),
                1e-9);
    }

    /** From the integrals of the two impulse responses. */
    private static double whiteNoiseCorrelation(double first, double second, double damping) {
        DoubleBinaryOperator impulse = (omega, time) ->
                Math.exp(-damping * omega * time) * Math.sin(omega * Math.sqrt(1 - damping * damping) * time);
        DoubleBinaryOperator overlap = (one, other) -> IntStream.range(0, 50_000)
                .mapToDouble(
                        step -> impulse.applyAsDouble(one, step * 1e-4) * impulse.applyAsDouble(other, step * 1e-4))
                .sum();
        return overlap.applyAsDouble(first, second)
                / Math.sqrt(overlap.applyAsDouble(first, first) * overlap.applyAsDouble(second, second));
    }
}
