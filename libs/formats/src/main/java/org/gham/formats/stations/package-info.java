/** Station lists, and which station a file or a row belongs to. */
@NullMarked
package org.gham.formats.stations;

import org.jspecify.annotations.NullMarked;
