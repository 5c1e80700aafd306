/** A service's life as a process. */
@NullMarked
package org.gham.platform.process;

import org.jspecify.annotations.NullMarked;
