package org.betaframe.members;

/**
 * A property in which real members differ from their model, with the scatter that laboratory tests show. The factor is a
 * measured value over the calculated one, and is lognormal with a median of 1.
 */
public enum ErrorFactor {
    STRENGTH("strength", "Bending strength of rc members", 0.10),
    SHEAR_STRENGTH("shearStrength", "Shear strength of rc members", 0.15),
    STIFFNESS("stiffness", "Stiffness of rc members", 0.30),
    CAPACITY("capacity", "Drift capacity of rc members", 0.40),
    INFILL_STRENGTH("infillStrength", "Strength of infill panels", 0.55);

    /**
     * The correlation of a factor's logarithm between two members of one frame. Its members share their design, their materials and their
     * builder, and one variable for each factor keeps point estimates cheap.
     */
    public static final double CORRELATION = 1;

    private final String key;
    private final String label;
    private final double dispersion;

    ErrorFactor(String key, String label, double dispersion) {
        this.key = key;
        this.label = label;
        this.dispersion = dispersion;
    }

    /** Its key in a study. */
    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    /** The standard deviation of the factor's natural logarithm, unless a study gives another. */
    public double dispersion() {
        return dispersion;
    }
}
