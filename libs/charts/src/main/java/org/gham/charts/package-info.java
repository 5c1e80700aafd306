/** The pages that report-service and the study command share: records in, HTML out. */
@NullMarked
package org.gham.charts;

import org.jspecify.annotations.NullMarked;
