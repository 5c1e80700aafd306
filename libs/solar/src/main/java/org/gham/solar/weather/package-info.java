/** A station's days: raw readings, validated observations, and a whole record in columns. */
@NullMarked
package org.gham.solar.weather;

import org.jspecify.annotations.NullMarked;
