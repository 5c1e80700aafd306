/** Finds what a request asks for, on this replica or another. */
@NullMarked
package org.gham.report.state;

import org.jspecify.annotations.NullMarked;
