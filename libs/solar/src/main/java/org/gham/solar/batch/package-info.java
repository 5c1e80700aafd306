/** All of a station's results in one pure computation: what the services must arrive at. */
@NullMarked
package org.gham.solar.batch;

import org.jspecify.annotations.NullMarked;
