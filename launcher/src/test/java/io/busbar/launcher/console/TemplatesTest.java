package io.busbar.launcher.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

class TemplatesTest {
    /** Spring stops an expression after 10,000 operations, so such a page works for four resources and not for 100. */
    @Test
    void noTemplateFiltersAList() throws IOException {
        assertThat(new PathMatchingResourcePatternResolver().getResources("classpath*:templates/**/*.html"))
                .isNotEmpty()
                .allSatisfy(template ->
                        assertThat(template.getContentAsString(UTF_8)).doesNotContain(".?["));
    }
}
