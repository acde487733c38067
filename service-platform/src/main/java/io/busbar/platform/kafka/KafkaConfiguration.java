package io.busbar.platform.kafka;

import io.busbar.platform.Service;
import io.busbar.platform.ServiceDefinition;
import io.busbar.platform.feed.Feed;
import io.busbar.platform.log.EventLog;
import io.busbar.platform.log.LogNotifications;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.DependsOn;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.transaction.support.TransactionTemplate;

/** Without brokers to publish to, no class of Kafka's is even loaded. */
@Configuration(proxyBeanMethods = false)
@Conditional(KafkaConfiguration.BrokersNamed.class)
class KafkaConfiguration {
    static final class BrokersNamed implements Condition {
        @Override
        public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
            return !context.getEnvironment()
                    .getProperty("busbar.kafka.servers", "")
                    .isBlank();
        }
    }

    /** Its place is kept in settlement's schema, so the other services ignore the settings. */
    @Bean("kafkaHealthIndicator")
    @DependsOn("migrations")
    @Nullable
    KafkaPublisher kafkaPublisher(
            Environment environment,
            List<ServiceDefinition> hosted,
            Feed feed,
            EventLog log,
            LogNotifications notifications,
            JdbcTemplate jdbc,
            TransactionTemplate transactions) {
        if (hosted.stream().noneMatch(definition -> definition.service() == Service.SETTLEMENT)) {
            return null;
        }
        KafkaSettings settings = Binder.get(environment).bindOrCreate("busbar.kafka", KafkaSettings.class);
        return new KafkaPublisher(
                new Topic(settings), new TopicCursor(settings, jdbc, transactions), feed, log, notifications);
    }
}
