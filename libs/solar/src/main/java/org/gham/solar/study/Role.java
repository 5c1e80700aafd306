package org.gham.solar.study;

/** What a measured day is to a model. */
public enum Role {
    /** Within the period that the model was fitted on, so that its errors flatter it. */
    CALIBRATION,
    TEST
}
