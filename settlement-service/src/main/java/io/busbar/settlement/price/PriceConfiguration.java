package io.busbar.settlement.price;

import io.busbar.platform.command.Aggregates;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class PriceConfiguration {
    @Bean
    Aggregates priceAggregates() {
        return Aggregates.of(PriceDay.class);
    }
}
