/** Reads the rows of a table whose layout has been recognised. */
@NullMarked
package org.gham.formats.tables;

import org.jspecify.annotations.NullMarked;
