/** Turns values and samples into days, and finds the faults that only a whole file shows. */
@NullMarked
package org.gham.formats.days;

import org.jspecify.annotations.NullMarked;
