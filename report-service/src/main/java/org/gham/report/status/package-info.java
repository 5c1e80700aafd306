/** Whether all that was acknowledged shows in every result. */
@NullMarked
package org.gham.report.status;

import org.jspecify.annotations.NullMarked;
