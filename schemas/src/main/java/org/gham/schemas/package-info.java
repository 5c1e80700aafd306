/** Gham's topics, the schemas of their values, and the bytes that carry them. */
@NullMarked
package org.gham.schemas;

import org.jspecify.annotations.NullMarked;
