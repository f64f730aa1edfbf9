package org.betaframe.fe.section;

import org.betaframe.fe.internal.Require;

/**
 * A linear section: N = axial ε₀ + coupling κ and M = coupling ε₀ + bending κ. The coupling is zero when the
 * member's axis passes through the centre of stiffness.
 */
public record ElasticProperties(double axial, double coupling, double bending) implements CrossSection {
    public ElasticProperties {
        Require.positive("the axial stiffness", axial);
        Require.that(
                axial * bending - coupling * coupling > 1e-10 * axial * bending,
                "the section",
                "has no bending stiffness: it needs fibres at two or more heights y");
    }

    public static ElasticProperties of(double modulus, double area, double inertia) {
        Require.positive("E", modulus);
        return new ElasticProperties(
                modulus * Require.positive("A", area), 0, modulus * Require.positive("Iz", inertia));
    }

    @Override
    public ElasticProperties initialStiffness() {
        return this;
    }
}
