/** What reading a file gives: days, stations, problems and how its columns were understood. */
@NullMarked
package org.gham.formats.receipt;

import org.jspecify.annotations.NullMarked;
