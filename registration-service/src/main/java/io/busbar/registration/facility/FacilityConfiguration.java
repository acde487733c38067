package io.busbar.registration.facility;

import io.busbar.platform.command.Aggregates;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Puts facilities on the command bus. */
@Configuration(proxyBeanMethods = false)
class FacilityConfiguration {
    @Bean
    Aggregates facilityAggregates() {
        return Aggregates.of(Registration.class);
    }
}
