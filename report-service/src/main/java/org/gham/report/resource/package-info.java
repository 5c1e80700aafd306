/** The long-term resource, on its topic and its route. */
@NullMarked
package org.gham.report.resource;

import org.jspecify.annotations.NullMarked;
