/** The routes that take files. */
@NullMarked
package org.gham.ingest.upload;

import org.jspecify.annotations.NullMarked;
