/** The list and map of all stations. */
@NullMarked
package org.gham.charts.network;

import org.jspecify.annotations.NullMarked;
