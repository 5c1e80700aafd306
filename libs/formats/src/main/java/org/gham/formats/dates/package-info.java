/** Dates and times as people write them, in the Gregorian calendar and in Bikram Sambat. */
@NullMarked
package org.gham.formats.dates;

import org.jspecify.annotations.NullMarked;
