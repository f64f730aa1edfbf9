package org.betaframe.members.concrete;

import java.util.List;
import java.util.OptionalDouble;
import org.betaframe.fe.material.CompressionEnvelope;
import org.betaframe.fe.material.Concrete02;
import org.betaframe.fe.material.MaterialLaw;
import org.betaframe.members.DerivedValue;
import org.betaframe.members.Positive;
import org.betaframe.members.Quantity;

/**
 * Concrete as a specification gives it.
 *
 * @param strength of cylinders, as it is in the building and not as a design value
 * @param peakStrain at that strength
 * @param megapascal one MPa in the unit of the strength, since the empirical equations are written in MPa
 */
public record ConcreteGrade(double strength, double peakStrain, double megapascal) {

    /** Unconfined concrete has spalled at this multiple of its peak strain. */
    private static final double SPALLING = 3;

    /** The share of its strength that spalled concrete keeps, as in the law of Kent and Park (1971). */
    private static final double RESIDUAL = 0.2;

    /** The slope of unloading from the crushing strain, over the initial one. This is its usual value. */
    private static final double UNLOADING_RATIO = 0.1;

    /** ACI 318 gives the elastic modulus as this many times √fc, in MPa. */
    private static final double MODULUS = 4700;

    public ConcreteGrade {
        Positive.require("fc", strength);
        Positive.require("epsc0", peakStrain);
    }

    /** Unless it is given, the peak strain is Hognestad's (1951) 2 fc / Ec, so that the law starts with the modulus of ACI 318. */
    public static ConcreteGrade of(double strength, OptionalDouble peakStrain, double megapascal) {
        return new ConcreteGrade(
                strength, peakStrain.orElse(2 * strength / (MODULUS * Math.sqrt(strength * megapascal))), megapascal);
    }

    /** The law without confinement: a parabola, and then a straight fall to a fifth of its strength. */
    public MaterialLaw law() {
        return law(new CompressionEnvelope(strength, peakStrain, RESIDUAL * strength, SPALLING * peakStrain));
    }

    /** The loops of Yassin (1994) under an envelope. A member that an earthquake bends has cracked, so there is no tension. */
    static MaterialLaw law(CompressionEnvelope envelope) {
        return new Concrete02(envelope, UNLOADING_RATIO, 0, 0);
    }

    /** √fc as a stress, with fc in MPa under the root. */
    double root() {
        return Math.sqrt(strength / megapascal) * megapascal;
    }

    /** 0.4 times the elastic modulus. */
    double shearModulus() {
        return 0.4 * MODULUS * root();
    }

    /** What a specification may leave out. It counts as overridden where it is not the usual value. */
    List<DerivedValue> derived() {
        return List.of(new DerivedValue(
                new Quantity(
                        "epsc0",
                        "Unconfined concrete's strain at its strength",
                        Quantity.Kind.NUMBER,
                        "Hognestad (1951), with the modulus of ACI 318"),
                peakStrain,
                peakStrain != of(strength, OptionalDouble.empty(), megapascal).peakStrain));
    }
}
