package org.gham.solar.model;

/** How RadEst's four models are calibrated. The others fit the same way in both modes. */
public enum Mode {
    /** The papers' AO: τ from the clearest days, c = 2, Tnc = 50, no seasonality, and b fitted. */
    AUTO,
    /** The papers' PF: every coefficient free, for the least RMSE with no bias. */
    FIT
}
