/** Daily estimates from a record and its calibrations. */
@NullMarked
package org.gham.solar.estimate;

import org.jspecify.annotations.NullMarked;
