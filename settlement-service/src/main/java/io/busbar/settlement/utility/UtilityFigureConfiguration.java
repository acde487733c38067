package io.busbar.settlement.utility;

import io.busbar.platform.command.Aggregates;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Puts utility figures on the command bus. */
@Configuration(proxyBeanMethods = false)
class UtilityFigureConfiguration {
    @Bean
    Aggregates utilityFigureAggregates() {
        return Aggregates.of(UtilityMonth.class);
    }
}
