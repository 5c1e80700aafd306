/** Commits what callers send to Kafka. */
@NullMarked
package org.gham.ingest.submit;

import org.jspecify.annotations.NullMarked;
