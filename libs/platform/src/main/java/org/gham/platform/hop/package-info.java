/** One service's step between topics: keep each station's inputs, recompute it when they change, publish what differs. */
@NullMarked
package org.gham.platform.hop;

import org.jspecify.annotations.NullMarked;
