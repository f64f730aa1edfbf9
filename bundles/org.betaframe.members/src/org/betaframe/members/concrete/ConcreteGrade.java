package org.betaframe.members.concrete;

import java.util.OptionalDouble;
import org.betaframe.fe.material.Concrete01;
import org.betaframe.fe.material.MaterialLaw;
import org.betaframe.members.Positive;

/**
 * Concrete as a specification gives it.
 *
 * @param strength of cylinders, as it is in the building and not as a design value
 * @param peakStrain at that strength
 * @param megapascal one MPa in the unit of the strength, since the empirical equations are written in MPa
 */
public record ConcreteGrade(double strength, double peakStrain, double megapascal) {
    static final double MEGAPASCAL_IN_SI = 1e6;

    /** Unconfined concrete has spalled at this multiple of its peak strain. */
    private static final double SPALLING = 3;

    public ConcreteGrade {
        Positive.require("fc", strength);
        Positive.require("epsc0", peakStrain);
    }

    /** For a strength in pascals. */
    public static ConcreteGrade of(double strength, OptionalDouble peakStrain) {
        return of(strength, peakStrain, MEGAPASCAL_IN_SI);
    }

    /** The peak strain is that of EN 1992-1-1, Table 3.1, unless it is given: 0.0007 fc^0.31 in MPa, and at most 0.0028. */
    public static ConcreteGrade of(double strength, OptionalDouble peakStrain, double megapascal) {
        return new ConcreteGrade(
                strength,
                peakStrain.orElse(Math.min(0.0007 * Math.pow(strength / megapascal, 0.31), 0.0028)),
                megapascal);
    }

    /** The law without confinement: a parabola, and then a straight fall to nothing. */
    public MaterialLaw law() {
        return new Concrete01(strength, peakStrain, 0, SPALLING * peakStrain);
    }

    /** √fc as a stress, with fc in MPa under the root. */
    double root() {
        return Math.sqrt(strength / megapascal) * megapascal;
    }

    /** 0.4 times the elastic modulus of ACI 318, which is 4700 √fc. */
    double shearModulus() {
        return 0.4 * 4700 * root();
    }
}
