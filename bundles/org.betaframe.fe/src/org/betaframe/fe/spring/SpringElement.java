package org.betaframe.fe.spring;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.betaframe.fe.Frame;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.internal.Require;
import org.betaframe.fe.internal.element.ElementBlock;
import org.betaframe.fe.material.MaterialLaw;

/**
 * Springs between two nodes, one for each of some deformations. They do not act on each other.
 *
 * @param laws force from displacement, or moment from rotation
 */
public record SpringElement(Connection connection, Map<Freedom, MaterialLaw> laws) implements Connector {
    public SpringElement {
        Require.that(!laws.isEmpty(), "a spring", "needs a material for at least one degree of freedom");
        Require.that(
                laws.containsKey(Freedom.UX)
                        || connection
                                .link()
                                .flatMap(Connection.Link::momentShares)
                                .isEmpty(),
                "pDelta",
                "needs a material for ux, which gives the axial force");
        laws = Collections.unmodifiableMap(new EnumMap<>(laws));
    }

    /** Of zero length, along or about one global axis. */
    public SpringElement(Freedom freedom, MaterialLaw law) {
        this(Connection.GLOBAL, Map.of(freedom, law));
    }

    @Override
    public List<Freedom> freedoms() {
        return List.copyOf(laws.keySet());
    }

    @Override
    public <R> R match(
            Function<SpringElement, R> ofSpring,
            Function<DamperElement, R> ofDamper,
            Function<StrutElement, R> ofStrut) {
        return ofSpring.apply(this);
    }

    @Override
    public ElementBlock newBlock(Frame frame, int[] elements) {
        return new SpringBlock(frame, elements);
    }
}
