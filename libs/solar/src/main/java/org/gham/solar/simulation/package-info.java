/** Simulated weather, for demonstrations, benchmarks and tests. */
@NullMarked
package org.gham.solar.simulation;

import org.jspecify.annotations.NullMarked;
