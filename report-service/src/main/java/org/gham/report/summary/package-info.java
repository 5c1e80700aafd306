/** Publishes each station's summaries and its line in the network's list. */
@NullMarked
package org.gham.report.summary;

import org.jspecify.annotations.NullMarked;
