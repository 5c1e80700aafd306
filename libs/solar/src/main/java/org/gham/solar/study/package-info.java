/** One station's record, calibrated on one period and tested on the rest, as in the papers. */
@NullMarked
package org.gham.solar.study;

import org.jspecify.annotations.NullMarked;
