/** Runs the broker and the four services on this machine. */
@NullMarked
package org.gham.cli.up;

import org.jspecify.annotations.NullMarked;
