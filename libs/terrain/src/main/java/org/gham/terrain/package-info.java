/** The ground and the map: the operator's elevation grid and boundary, and radiation on a grid. */
@NullMarked
package org.gham.terrain;

import org.jspecify.annotations.NullMarked;
