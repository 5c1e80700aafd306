/** A service's ties to Kafka: clients, health, memory, and tables of whole topics. */
@NullMarked
package org.gham.platform.kafka;

import org.jspecify.annotations.NullMarked;
