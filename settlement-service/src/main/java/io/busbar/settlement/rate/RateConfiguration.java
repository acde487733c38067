package io.busbar.settlement.rate;

import io.busbar.platform.command.Aggregates;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Puts rates on the command bus. */
@Configuration(proxyBeanMethods = false)
class RateConfiguration {
    @Bean
    Aggregates rateAggregates() {
        return Aggregates.of(RateSchedule.class);
    }
}
