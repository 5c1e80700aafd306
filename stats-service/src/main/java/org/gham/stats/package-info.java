/** The stats service: rolling errors, and the verdicts on each station's models and pyranometer. */
@NullMarked
package org.gham.stats;

import org.jspecify.annotations.NullMarked;
