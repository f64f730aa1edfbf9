package org.betaframe.fe;

import java.util.List;
import java.util.Optional;
import org.betaframe.fe.internal.Require;
import org.betaframe.fe.section.CrossSection;

/**
 * How a member's end forces follow from its sections.
 *
 * @param integration where its sections lie
 * @param factors of an elastic member that is not prismatic
 * @param concrete of a member of the kind {@link Kind#RC}
 */
public record Formulation(
        Kind kind, Integration integration, Optional<BendingFactors> factors, Optional<RcBehaviour> concrete) {
    private static final Integration NONE =
            new Integration.Distributed(Quadrature.LEGENDRE, new IntegrationRule(new double[0], new double[0]));

    private static final Integration MIDDLE = Quadrature.LEGENDRE.with(1);
    /** The formulations of a member. */
    public enum Kind {
        /** A linear member with the section's initial stiffness. */
        ELASTIC,
        /** Equilibrium is exact along the member, and compatibility is integrated. */
        FORCE_BASED,
        /** A force-based member whose sections stand for the deteriorating hinges of a steel member. */
        STEEL,
        /** Displacements are cubic along the member, and equilibrium is integrated. */
        DISPLACEMENT_BASED,
        /** Axial force alone, with the same strain in all fibres. */
        TRUSS,
        /** A force-based concrete member that deforms in shear too, and that fails. */
        RC
    }

    private Formulation(Kind kind, Integration integration, Optional<BendingFactors> factors) {
        this(kind, integration, factors, Optional.empty());
    }

    /** Its points have one at each end. Their weights add up to more than one, since bars slip in the joints too. */
    public static Formulation rc(RcBehaviour behaviour) {
        return new Formulation(
                Kind.RC,
                new Integration.Distributed(Quadrature.LOBATTO, behaviour.points(0)),
                Optional.empty(),
                Optional.of(behaviour));
    }

    public static Formulation elastic() {
        return new Formulation(Kind.ELASTIC, NONE, Optional.empty());
    }

    public static Formulation elastic(BendingFactors factors) {
        return new Formulation(Kind.ELASTIC, NONE, Optional.of(factors));
    }

    /** A bar with one section at its middle. */
    public static Formulation truss() {
        return new Formulation(Kind.TRUSS, MIDDLE, Optional.empty());
    }

    /** A force-based member with Gauss-Lobatto points. */
    public static Formulation forceBased(int points) {
        return forceBased(Quadrature.LOBATTO.with(points));
    }

    public static Formulation forceBased(Integration integration) {
        return new Formulation(Kind.FORCE_BASED, integration, Optional.empty());
    }

    /** Simpson's rule keeps the stiffness and the fixed-end moments exact, and gives each end a sixth of the length. */
    public static Formulation steel(CrossSection ends, CrossSection middle) {
        IntegrationRule simpson =
                new IntegrationRule(new double[] {0, 0.5, 1}, new double[] {1.0 / 6, 2.0 / 3, 1.0 / 6});
        return new Formulation(
                Kind.STEEL, new Integration.Stations(simpson, List.of(ends, middle, ends)), Optional.empty());
    }

    /** A displacement-based member with Gauss-Legendre points. */
    public static Formulation displacementBased(int points) {
        return displacementBased(Quadrature.LEGENDRE.with(points));
    }

    public static Formulation displacementBased(Integration integration) {
        Require.that(
                integration.size() >= 2,
                "a displacement-based member",
                "needs at least 2 points, or it is a mechanism");
        return new Formulation(Kind.DISPLACEMENT_BASED, integration, Optional.empty());
    }

    public int pointCount() {
        return integration.size();
    }
}
