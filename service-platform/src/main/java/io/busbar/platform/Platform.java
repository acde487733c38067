package io.busbar.platform;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Clock;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.core.io.support.PropertiesLoaderUtils;

/** The Spring configuration that one or more services run on. */
@SpringBootConfiguration(proxyBeanMethods = false)
@EnableAutoConfiguration
@ComponentScan
@ConfigurationPropertiesScan
public class Platform {
    /** An application that hosts the services with these configuration classes. */
    public static SpringApplicationBuilder hosting(Class<?>... services) {
        try {
            return new SpringApplicationBuilder(Platform.class)
                    .sources(services)
                    .properties(PropertiesLoaderUtils.loadAllProperties("busbar-defaults.properties"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The market's present, for deadlines. Times of recording come from the database. */
    @Bean
    Clock clock() {
        return Clock.systemUTC();
    }
}
