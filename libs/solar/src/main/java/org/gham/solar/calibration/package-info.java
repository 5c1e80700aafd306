/** Coefficients for every model at one station, with how good they are and where they came from. */
@NullMarked
package org.gham.solar.calibration;

import org.jspecify.annotations.NullMarked;
