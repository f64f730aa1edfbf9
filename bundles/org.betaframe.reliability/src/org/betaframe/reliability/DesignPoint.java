package org.betaframe.reliability;

import org.apache.commons.math3.linear.RealVector;

/**
 * A point of the limit-state surface at which the surface faces the origin.
 *
 * @param alpha the unit normal, pointing into failure
 * @param steepness the length of the gradient
 */
public record DesignPoint(RealVector point, RealVector alpha, double steepness, double beta, int iterations) {}
