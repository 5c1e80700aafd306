/** Who may call which route. */
@NullMarked
package org.gham.platform.access;

import org.jspecify.annotations.NullMarked;
