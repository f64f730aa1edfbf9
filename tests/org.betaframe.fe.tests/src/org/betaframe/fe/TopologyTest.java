package org.betaframe.fe;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.betaframe.fe.internal.equations.Profile;
import org.betaframe.fe.internal.equations.ProfileMatrix;
import org.betaframe.fe.internal.equations.Terms;
import org.betaframe.fe.section.ElasticProperties;
import org.junit.jupiter.api.Test;

/** Integration rules, mechanisms and the profile solver. */
class TopologyTest {
    private static final FrameMember MEMBER =
            new FrameMember(ElasticProperties.of(1, 1, 1), Formulation.elastic(), Kinematics.LINEAR, 0);

    private static List<String> mechanisms(TestFrame builder) {
        Frame frame = builder.member(0, 1, MEMBER).build();
        return Mechanism.findAll(frame.topology(), frame.coordinates()).stream()
                .map(Mechanism::motion)
                .toList();
    }

    @Test
    void findsEachKindOfMechanismAndNoOther() {
        assertEquals(
                List.of(),
                mechanisms(new TestFrame().node(0, 0, Freedom.UX, Freedom.UY).node(5, 0, Freedom.UY)));
        assertEquals(
                List.of("slide along x"),
                mechanisms(new TestFrame().node(0, 0, Freedom.UY).node(5, 0, Freedom.UY)));
        assertEquals(
                List.of("rotate"),
                mechanisms(new TestFrame().node(0, 0, Freedom.UX, Freedom.UY).node(0, 5, Freedom.UY)));
        assertEquals(
                List.of("move along y"),
                mechanisms(new TestFrame().fixed(0, 0).node(0, 5).node(3, 3, Freedom.UX)));
    }

    @Test
    void integrationRulesAreExactToTheirDegree() {
        for (int points = 3; points <= 20; points++) {
            assertEquals(1.0 / (2 * points), integral(IntegrationRule.legendre(points), 2 * points - 1), 1e-14);
            assertEquals(1.0 / (2 * points - 2), integral(IntegrationRule.lobatto(points), 2 * points - 3), 1e-14);
        }
    }

    private static double integral(IntegrationRule rule, int power) {
        return IntStream.range(0, rule.size())
                .mapToDouble(point -> rule.weights()[point] * Math.pow(rule.positions()[point], power))
                .sum();
    }

    @Test
    void theProfileSolverInvertsRandomIndefiniteMatrices() {
        Random random = new Random(8);
        int size = 30;
        int[][] couplings = IntStream.range(0, 25)
                .mapToObj(unused -> random.ints(0, size).distinct().limit(2).toArray())
                .toArray(int[][]::new);
        Profile profile = new Profile(size, couplings);
        ProfileMatrix matrix = new ProfileMatrix(profile);
        double[] solution = random.doubles(size + 1, -1, 1).toArray();
        solution[size] = 0;
        double[] product = new double[size + 1];
        for (int[] pair : couplings) {
            double value = random.nextDouble(-1, 1);
            Terms entry = new Terms();
            entry.add(profile.slots(pair)[1], 0, value);
            matrix.add(entry, new double[] {1});
            product[pair[0]] += value * solution[pair[1]];
            product[pair[1]] += value * solution[pair[0]];
        }
        for (int row = 0; row < size; row++) {
            double value = row % 7 == 0 ? -6 : 6;
            matrix.addSpring(new Gauge(row, size, 0), value);
            product[row] += value * solution[row];
        }
        assertTrue(matrix.factorise());
        assertFalse(matrix.isPositiveDefinite());
        matrix.solve(product);
        assertArrayEquals(solution, product, 1e-13);
    }
}
