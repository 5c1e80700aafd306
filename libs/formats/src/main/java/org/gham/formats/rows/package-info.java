/** Turns the bytes of a text table, a workbook or a JSON file into rows of cells. */
@NullMarked
package org.gham.formats.rows;

import org.jspecify.annotations.NullMarked;
