package io.busbar.dispatch.commitment;

import io.busbar.platform.command.Aggregates;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class CommitmentConfiguration {
    @Bean
    Aggregates commitmentAggregates() {
        return Aggregates.of(CommitmentBook.class);
    }
}
