package io.busbar.settlement.dispute;

import io.busbar.platform.command.Aggregates;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class DisputeConfiguration {
    @Bean
    Aggregates disputeAggregates() {
        return Aggregates.of(DisputeCase.class);
    }
}
