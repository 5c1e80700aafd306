/** The report service's topology. */
@NullMarked
package org.gham.report;

import org.jspecify.annotations.NullMarked;
