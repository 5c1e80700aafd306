/** BLEND: a small network pooled over stations, and a correction that each station learns from its own days. */
@NullMarked
package org.gham.solar.blend;

import org.jspecify.annotations.NullMarked;
