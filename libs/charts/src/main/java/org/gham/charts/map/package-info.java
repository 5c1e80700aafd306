/** The page of the map of long-term radiation. */
@NullMarked
package org.gham.charts.map;

import org.jspecify.annotations.NullMarked;
