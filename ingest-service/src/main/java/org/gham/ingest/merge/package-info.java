/** Merges each day's readings and applies the quality rules. */
@NullMarked
package org.gham.ingest.merge;

import org.jspecify.annotations.NullMarked;
