/** A planner's parameters as text, and the answers as JSON and as weather files. */
@NullMarked
package org.gham.planning;

import org.jspecify.annotations.NullMarked;
