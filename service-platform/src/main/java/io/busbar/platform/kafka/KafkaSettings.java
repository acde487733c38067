package io.busbar.platform.kafka;

import java.util.Map;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The settings under {@code busbar.kafka}.
 *
 * @param servers the brokers to bootstrap from
 * @param startAfter the position at which a topic that this database has never published to begins
 * @param producer any of Kafka's own producer settings, such as those for TLS and SASL
 */
record KafkaSettings(
        String servers,
        @DefaultValue("busbar.events") String topic,
        @DefaultValue("0") long startAfter,
        @DefaultValue Map<String, String> producer) {}
