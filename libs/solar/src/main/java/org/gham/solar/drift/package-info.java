/** Notices when a calibration no longer holds, and when a pyranometer is failing. */
@NullMarked
package org.gham.solar.drift;

import org.jspecify.annotations.NullMarked;
