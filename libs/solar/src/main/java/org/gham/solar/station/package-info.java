/** Where a station stands, and what its operator has chosen for it. */
@NullMarked
package org.gham.solar.station;

import org.jspecify.annotations.NullMarked;
