/** Sends files to a running Gham. */
@NullMarked
package org.gham.cli.load;

import org.jspecify.annotations.NullMarked;
