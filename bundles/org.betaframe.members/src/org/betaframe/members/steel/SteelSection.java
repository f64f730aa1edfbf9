package org.betaframe.members.steel;

import org.betaframe.fe.section.SteelI;

/**
 * An I section without fillets, with its steel, in consistent units.
 *
 * @param millimetre the length of one in those units, since the hinges' equations are not free of units; likewise the megapascal
 */
public record SteelSection(SteelI shape, double yieldStress, double modulus, double millimetre, double megapascal) {
    public SteelSection {
        if (!(yieldStress > 0 && yieldStress < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException(
                    "the element steel needs a section whose material yields, such as steel01");
        }
    }

    private double webDepth() {
        return shape.depth() - 2 * shape.flangeThickness();
    }

    double area() {
        return 2 * shape.flangeWidth() * shape.flangeThickness() + webDepth() * shape.webThickness();
    }

    double strongInertia() {
        return (shape.flangeWidth() * Math.pow(shape.depth(), 3)
                        - (shape.flangeWidth() - shape.webThickness()) * Math.pow(webDepth(), 3))
                / 12;
    }

    double weakInertia() {
        return (2 * shape.flangeThickness() * Math.pow(shape.flangeWidth(), 3)
                        + webDepth() * Math.pow(shape.webThickness(), 3))
                / 12;
    }

    /** The radius of gyration ry. */
    double weakRadius() {
        return Math.sqrt(weakInertia() / area());
    }

    /** h / tw. */
    double webSlenderness() {
        return webDepth() / shape.webThickness();
    }

    /** bf / 2tf. */
    double flangeSlenderness() {
        return shape.flangeWidth() / (2 * shape.flangeThickness());
    }

    double squashLoad() {
        return area() * yieldStress;
    }

    /** Z fy about the strong axis, where the flanges have this width. */
    double plasticMoment(double flangeWidth) {
        return yieldStress
                * (flangeWidth * shape.flangeThickness() * (shape.depth() - shape.flangeThickness())
                        + shape.webThickness() * webDepth() * webDepth() / 4);
    }

    double weakPlasticMoment() {
        return yieldStress
                * (2 * shape.flangeThickness() * Math.pow(shape.flangeWidth(), 2)
                        + webDepth() * Math.pow(shape.webThickness(), 2))
                / 4;
    }

    /** 0.6 fy d tw, as in AISC 360-16, G2. */
    double plasticShear() {
        return 0.6 * yieldStress * shape.depth() * shape.webThickness();
    }

    /** Saint-Venant's torque once all plates have yielded. */
    double plasticTorque() {
        return 0.6
                * yieldStress
                * (2 * shape.flangeWidth() * Math.pow(shape.flangeThickness(), 2)
                        + webDepth() * Math.pow(shape.webThickness(), 2))
                / 2;
    }

    /** The strength of a pin-ended strut about its weak axis, by the curve of AISC 360-16, E3. */
    double bucklingLoad(double length) {
        double yieldOverEuler = yieldStress / modulus * Math.pow(length / (Math.PI * weakRadius()), 2);
        return squashLoad() * (yieldOverEuler <= 2.25 ? Math.pow(0.658, yieldOverEuler) : 0.877 / yieldOverEuler);
    }
}
