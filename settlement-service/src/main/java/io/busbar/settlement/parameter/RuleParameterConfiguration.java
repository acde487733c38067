package io.busbar.settlement.parameter;

import io.busbar.platform.command.Aggregates;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Puts rule overrides on the command bus. */
@Configuration(proxyBeanMethods = false)
class RuleParameterConfiguration {
    @Bean
    Aggregates ruleParameterAggregates() {
        return Aggregates.of(RuleOverrides.class);
    }
}
