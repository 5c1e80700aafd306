/** Serves the pages of the charts library. */
@NullMarked
package org.gham.report.dashboard;

import org.jspecify.annotations.NullMarked;
