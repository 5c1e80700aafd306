/** The sections of a station's page. */
@NullMarked
package org.gham.charts.station;

import org.jspecify.annotations.NullMarked;
