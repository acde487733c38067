package io.busbar.platform.log;

import java.util.List;
import org.axonframework.eventsourcing.eventstore.EmbeddedEventStore;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/**
 * Axon is assembled by hand here and in the command and projection packages. Its auto-configuration would fall back
 * to in-memory parts under Spring Boot 4, and its configurer would start an update checker that calls the vendor.
 */
@Configuration(proxyBeanMethods = false)
class LogConfiguration {
    @Bean
    EventCodec eventCodec(List<InternalEvents> internal) {
        return new EventCodec(
                internal.stream().flatMap(events -> events.types().stream()).toList());
    }

    @Bean(destroyMethod = "shutDown")
    EmbeddedEventStore eventStore(LogStorageEngine engine) {
        return EmbeddedEventStore.builder()
                .storageEngine(engine)
                .optimizeEventConsumption(false)
                .build();
    }
}
