/** How far estimates are from measurements. */
@NullMarked
package org.gham.solar.error;

import org.jspecify.annotations.NullMarked;
