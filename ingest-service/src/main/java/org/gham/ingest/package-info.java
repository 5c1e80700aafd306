/** The ingest service's topology. */
@NullMarked
package org.gham.ingest;

import org.jspecify.annotations.NullMarked;
