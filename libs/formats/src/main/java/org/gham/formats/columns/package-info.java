/** What a header means, and what the numbers under it are. */
@NullMarked
package org.gham.formats.columns;

import org.jspecify.annotations.NullMarked;
