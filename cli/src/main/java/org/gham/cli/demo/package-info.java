/** A simulated network of Nepali stations. */
@NullMarked
package org.gham.cli.demo;

import org.jspecify.annotations.NullMarked;
