/** Monthly, seasonal and yearly figures. */
@NullMarked
package org.gham.solar.summary;

import org.jspecify.annotations.NullMarked;
