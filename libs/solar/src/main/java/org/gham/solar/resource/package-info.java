/** The long-term solar resource, in the planners' kWh. */
@NullMarked
package org.gham.solar.resource;

import org.jspecify.annotations.NullMarked;
