/** Readings that feeds write to Kafka themselves. */
@NullMarked
package org.gham.ingest.feed;

import org.jspecify.annotations.NullMarked;
