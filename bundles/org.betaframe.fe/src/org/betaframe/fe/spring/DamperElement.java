package org.betaframe.fe.spring;

import java.util.List;
import java.util.function.Function;
import org.betaframe.fe.Frame;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.internal.Require;
import org.betaframe.fe.internal.element.ElementBlock;

/**
 * A dashpot with the force C |v|^α in the sense of its velocity v, in series with a spring as in Maxwell's model. It carries no
 * force in a static analysis.
 *
 * @param stiffness of the spring; infinite for a dashpot alone
 */
public record DamperElement(
        Connection connection, Freedom freedom, double coefficient, double exponent, double stiffness)
        implements Connector {
    public DamperElement {
        Require.positive("C", coefficient);
        Require.that(exponent >= 0.05 && exponent <= 3, "alpha", "must be from 0.05 to 3");
        Require.that(stiffness > 0, "K", "must be positive");
    }

    @Override
    public List<Freedom> freedoms() {
        return List.of(freedom);
    }

    @Override
    public <R> R match(
            Function<SpringElement, R> ofSpring,
            Function<DamperElement, R> ofDamper,
            Function<StrutElement, R> ofStrut) {
        return ofDamper.apply(this);
    }

    @Override
    public ElementBlock newBlock(Frame frame, int[] elements) {
        return new DamperBlock(frame, elements);
    }
}
