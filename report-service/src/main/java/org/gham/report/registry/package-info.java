/** The read side of the Confluent schema registry's API. */
@NullMarked
package org.gham.report.registry;

import org.jspecify.annotations.NullMarked;
