package org.betaframe.fe.internal.equations;

/** For each member, its equations and the places of its stiffness in the profile. */
public record Assembly(Profile profile, int[][] equations, int[][] slots) {}
