/** One class for each layout of station file. */
@NullMarked
package org.gham.formats.layouts;

import org.jspecify.annotations.NullMarked;
