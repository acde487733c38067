package io.busbar.platform.access.token;

import io.busbar.platform.command.Aggregates;
import io.busbar.platform.log.InternalEvents;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class TokenConfiguration {

    @Bean
    Aggregates tokenAggregates() {
        return Aggregates.of(NamedToken.class);
    }

    @Bean
    InternalEvents tokenEvents() {
        return new InternalEvents(Tokens.EVENTS);
    }
}
