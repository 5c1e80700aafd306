/** The routes that register and remove stations, and take readings back. */
@NullMarked
package org.gham.ingest.station;

import org.jspecify.annotations.NullMarked;
