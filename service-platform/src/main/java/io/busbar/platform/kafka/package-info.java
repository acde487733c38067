/** Copies the feed to a Kafka topic, if one is configured. */
@NullMarked
package io.busbar.platform.kafka;

import org.jspecify.annotations.NullMarked;
