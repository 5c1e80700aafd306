/** The rules that turn readings into observations. */
@NullMarked
package org.gham.solar.quality;

import org.jspecify.annotations.NullMarked;
