package io.busbar.dispatch.dispute;

import io.busbar.platform.command.Aggregates;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class DisputedInstructionsConfiguration {
    @Bean
    Aggregates disputedInstructionsAggregates() {
        return Aggregates.of(DisputedInstructions.class);
    }
}
