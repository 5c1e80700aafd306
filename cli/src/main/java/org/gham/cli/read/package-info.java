/** The {@code read} command, and the options of every command that reads station files. */
@NullMarked
package org.gham.cli.read;

import org.jspecify.annotations.NullMarked;
