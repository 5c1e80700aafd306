/** What a page is made of: sections, figures and tables, described with no thought of HTML. */
@NullMarked
package org.gham.charts.figure;

import org.jspecify.annotations.NullMarked;
