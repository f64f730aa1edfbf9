package org.betaframe.motion;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The code's spectrum and base shear method against values worked by hand. */
class BaseShearMethodTest {
    @ParameterizedTest
    @CsvSource({
        "0.05, 0, 0.072",
        "0.05, 0.05, 0.116",
        "0.05, 0.1, 0.16",
        "0.05, 0.4, 0.16",
        "0.05, 0.8, 0.0857419",
        "0.05, 2, 0.0375878",
        "0.05, 6, 0.0247878",
        "0.02, 0.2, 0.2028571",
        "0.02, 3, 0.0382460",
        "0.4, 0.2, 0.088"
    })
    void theSpectrumHasItsFourBranches(double damping, double period, double alpha) {
        assertEquals(alpha, new DesignSpectrum(0.16, 0.4, damping).at(period), 1e-6);
    }

    @Test
    void theSpectrumEndsAtSixSeconds() {
        assertThrows(IllegalArgumentException.class, () -> new DesignSpectrum(0.16, 0.4, 0.05).at(6.01));
    }

    @Test
    void aThreeStoreyFrameNeedsNoRoofForce() {
        // α = 0.16 (0.4 / 0.467)^0.9, and 0.467 s is below 1.4 Tg.
        DesignSpectrum spectrum = new DesignSpectrum(
                EarthquakeLevel.MINOR.maximum(8), SiteClass.II.characteristicPeriod(2, EarthquakeLevel.MINOR), 0.05);
        BaseShearMethod action =
                new BaseShearMethod(spectrum, 0.467, new double[] {2646, 2646, 1764}, new double[] {3.5, 3.5, 3.5});
        assertEquals(834.77, action.baseShear(), 0.01);
        assertArrayEquals(new double[] {166.95, 333.91, 333.91}, action.forces(), 0.01);
    }

    @ParameterizedTest
    @CsvSource({"0.35, 0.49, 0", "0.35, 1, 0.15", "0.55, 1, 0.09", "0.65, 1, 0.06"})
    void aLongPeriodMovesForceToTheRoof(double corner, double period, double share) {
        BaseShearMethod action = new BaseShearMethod(
                new DesignSpectrum(0.9, corner, 0.05), period, new double[] {100, 100}, new double[] {3, 3});
        assertArrayEquals(
                new double[] {(1 - share) / 3, (2 + share) / 3},
                Arrays.stream(action.forces())
                        .map(force -> force / action.baseShear())
                        .toArray(),
                1e-12);
    }

    @Test
    void oneFloorActsWithAllOfItsWeight() {
        assertEquals(
                90,
                new BaseShearMethod(new DesignSpectrum(0.9, 0.4, 0.05), 0.3, new double[] {100}, new double[] {4})
                        .baseShear(),
                1e-12);
    }

    @Test
    void aMajorEarthquakeLengthensTheCharacteristicPeriod() {
        assertEquals(0.35, SiteClass.I1.characteristicPeriod(2, EarthquakeLevel.MAJOR));
    }
}
