/** The routes that read results, as JSON or CSV. */
@NullMarked
package org.gham.report.api;

import org.jspecify.annotations.NullMarked;
