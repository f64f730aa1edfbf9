package org.betaframe.engine.internal.plan;

import java.util.Optional;
import org.betaframe.expression.Dimension;
import org.betaframe.probability.Family;

/** A variable that takes the moments found by the source task. */
public record FittedVariable(String name, String source, Family family, Optional<Dimension> dimension) {}
