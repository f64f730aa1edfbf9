package org.betaframe.members;

/** The value that a model takes for a quantity. */
public record DerivedValue(Quantity quantity, double value, boolean isOverridden) {}
