/** The watched folder, for files that are dropped by SFTP or a copy. */
@NullMarked
package org.gham.ingest.inbox;

import org.jspecify.annotations.NullMarked;
