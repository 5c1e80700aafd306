package org.gham.solar.model;

/** The units, in MJ/m²/day, in which a model's errors on one day are counted: one for each side of the estimate. */
public record Spread(double below, double above) {}
