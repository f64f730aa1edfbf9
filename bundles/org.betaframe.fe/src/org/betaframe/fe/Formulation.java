package org.betaframe.fe;

import org.betaframe.fe.internal.Require;

/** How a member's end forces follow from its sections. */
public sealed interface Formulation {
    /** A linear member with the section's initial stiffness. */
    record Elastic() implements Formulation {}

    /** Equilibrium is exact along the member, and compatibility is integrated by Gauss-Lobatto. */
    record ForceBased(IntegrationRule rule) implements Formulation {}

    /** Displacements are cubic along the member, and equilibrium is integrated by Gauss-Legendre. */
    record DisplacementBased(IntegrationRule rule) implements Formulation {}

    /** The sections that carry fibres. */
    default int pointCount() {
        if (this instanceof ForceBased force) {
            return force.rule.positions().length;
        }
        return this instanceof DisplacementBased displacement ? displacement.rule.positions().length : 0;
    }

    static Formulation elastic() {
        return new Elastic();
    }

    static Formulation forceBased(int points) {
        Require.that(points >= 3, "a force-based member", "needs at least 3 points to be right even when elastic");
        return new ForceBased(IntegrationRule.lobatto(points));
    }

    static Formulation displacementBased(int points) {
        Require.that(points >= 2, "a displacement-based member", "needs at least 2 points, or it is a mechanism");
        return new DisplacementBased(IntegrationRule.legendre(points));
    }
}
