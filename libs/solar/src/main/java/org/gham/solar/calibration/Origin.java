package org.gham.solar.calibration;

/** Where one model's coefficients come from. */
public enum Origin {
    /** This station's own measurements. */
    FITTED,
    TYPED,
    DONOR,
    POOLED
}
