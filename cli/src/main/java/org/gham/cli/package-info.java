/** The gham command and its way of ending. */
@NullMarked
package org.gham.cli;

import org.jspecify.annotations.NullMarked;
