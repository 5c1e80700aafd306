/** Tables for a terminal. */
@NullMarked
package org.gham.cli.table;

import org.jspecify.annotations.NullMarked;
