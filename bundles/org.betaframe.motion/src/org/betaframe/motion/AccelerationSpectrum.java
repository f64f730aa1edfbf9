package org.betaframe.motion;

/** The peak acceleration of an oscillator, in g, by its period. */
public interface AccelerationSpectrum {
    /** Standard gravity in m/s². */
    double GRAVITY = 9.80665;

    /** @throws IllegalArgumentException outside its periods */
    double at(double period);

    /** The ratio that it holds for. */
    double damping();

    double shortestPeriod();

    double longestPeriod();
}
