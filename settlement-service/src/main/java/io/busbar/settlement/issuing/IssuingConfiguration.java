package io.busbar.settlement.issuing;

import io.busbar.platform.command.Aggregates;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class IssuingConfiguration {
    @Bean
    Aggregates issuingAggregates() {
        return Aggregates.of(StatementVersion.class);
    }
}
