/** Long-term radiation at many places at once. docs/planners.md gives the method. */
@Internal
@NullMarked
package org.gham.solar.map;

import org.gham.solar.Internal;
import org.jspecify.annotations.NullMarked;
