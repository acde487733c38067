package io.busbar.settlement.meter;

import io.busbar.platform.command.Aggregates;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class MeterConfiguration {
    @Bean
    Aggregates meterAggregates() {
        return Aggregates.of(MeterDay.class);
    }
}
