/** Radiation at the top of the atmosphere, and the length of the day. */
@NullMarked
package org.gham.solar.sun;

import org.jspecify.annotations.NullMarked;
