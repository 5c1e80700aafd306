/** The pool command. */
@NullMarked
package org.gham.cli.pool;

import org.jspecify.annotations.NullMarked;
