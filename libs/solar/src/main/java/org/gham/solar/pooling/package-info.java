/** Makes a pool from many stations, and judges it on stations left out. */
@NullMarked
package org.gham.solar.pooling;

import org.jspecify.annotations.NullMarked;
