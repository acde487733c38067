package io.busbar.dispatch.trading;

import io.busbar.platform.command.Aggregates;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class TradingConfiguration {
    @Bean
    Aggregates tradingAggregates() {
        return Aggregates.of(TradingDay.class);
    }
}
