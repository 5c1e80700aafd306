/** Scores Gham at real stations whose pyranometers are hidden. docs/accuracy.md gives the results. */
@Internal
@NullMarked
package org.gham.solar.trial;

import org.gham.solar.Internal;
import org.jspecify.annotations.NullMarked;
