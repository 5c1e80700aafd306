/**
 * A site is a station, or a place that has none. docs/planners.md gives the methods.
 * {@link org.gham.solar.site.PlaceSeries} answers a place, as a station with no readings.
 */
@Internal
@NullMarked
package org.gham.solar.site;

import org.gham.solar.Internal;
import org.jspecify.annotations.NullMarked;
