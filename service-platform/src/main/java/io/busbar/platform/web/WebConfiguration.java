package io.busbar.platform.web;

import io.busbar.kernel.rule.Problem;
import io.busbar.kernel.rule.Refusal;
import io.busbar.kernel.value.Exact;
import io.busbar.kernel.value.Keyword;
import io.busbar.platform.Service;
import io.busbar.platform.ServiceDefinition;
import io.busbar.platform.access.PermissionCheck;
import io.busbar.platform.json.Json;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.convert.converter.Converter;
import org.springframework.core.convert.converter.ConverterFactory;
import org.springframework.format.FormatterRegistry;
import org.springframework.http.ProblemDetail;
import org.springframework.http.converter.json.ProblemDetailJacksonMixin;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import tools.jackson.databind.json.JsonMapper;

/** Teaches Spring MVC Busbar's JSON, keywords and common parameters. */
@Configuration(proxyBeanMethods = false)
class WebConfiguration implements WebMvcConfigurer {
    private final Set<Service> hosted;

    WebConfiguration(List<ServiceDefinition> hosted) {
        this.hosted = hosted.stream().map(ServiceDefinition::service).collect(Collectors.toSet());
    }

    @Bean
    JsonMapper jsonMapper() {
        return Json.builder()
                .addMixIn(ProblemDetail.class, ProblemDetailJacksonMixin.class)
                .build();
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(new CommonParameters());
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(new PermissionCheck());
    }

    @Override
    public void addFormatters(FormatterRegistry registry) {
        registry.addConverterFactory(new Keywords());
        registry.addConverter(String.class, Service.class, this::hostedService);
        registry.addConverter(String.class, LocalDate.class, LocalDate::parse);
        registry.addConverter(
                String.class, Instant.class, text -> OffsetDateTime.parse(text).toInstant());
        registry.addConverter(String.class, Exact.class, text -> Json.MAPPER.readValue(text, Exact.class));
    }

    private Service hostedService(String name) {
        return Keyword.parse(Service.class, name)
                .filter(hosted::contains)
                .orElseThrow(() -> new NotFound("this process does not host the %s service".formatted(name)));
    }

    private static final class Keywords implements ConverterFactory<String, Keyword> {
        @Override
        @SuppressWarnings({"unchecked", "rawtypes"}) // Every keyword is an enum.
        public <T extends Keyword> Converter<String, T> getConverter(Class<T> type) {
            return text -> {
                Optional<T> constant = Keyword.parse((Class) type, text);
                return constant.orElseThrow(() ->
                        Refusal.of(Problem.input("'%s' must be one of: %s".formatted(text, Keyword.choices(type)))));
            };
        }
    }
}
