/** What a caller says about files: the hints that settle an ambiguity, the stations it knows, and its limits. */
@NullMarked
package org.gham.formats.hints;

import org.jspecify.annotations.NullMarked;
