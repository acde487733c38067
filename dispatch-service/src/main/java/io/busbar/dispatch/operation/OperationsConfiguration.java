package io.busbar.dispatch.operation;

import io.busbar.platform.command.Aggregates;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class OperationsConfiguration {
    @Bean
    Aggregates operationsAggregates() {
        return Aggregates.of(OperationsDay.class);
    }
}
