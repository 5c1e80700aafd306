/** The embedded Kafka broker, and the topics that any broker needs. */
@NullMarked
package org.gham.cli.broker;

import org.jspecify.annotations.NullMarked;
