package io.busbar.platform.console;

import static org.assertj.core.api.Assertions.assertThat;

import io.busbar.kernel.time.Span;
import io.busbar.kernel.value.Exact;
import java.math.BigDecimal;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class FormatsTest {
    private final Formats formats = Formats.INSTANCE;

    @Test
    void anAmountKeepsEveryDigitAndItsSign() {
        assertThat(formats.dollars(new BigDecimal("90071992547409.93"))).isEqualTo("+$90,071,992,547,409.93");
        assertThat(formats.dollars(new BigDecimal("-0.01"))).isEqualTo("−$0.01");
        assertThat(formats.dollars(new BigDecimal("0.00"))).isEqualTo("$0.00");
        assertThat(formats.number(new BigDecimal("1E+3"))).isEqualTo("1,000");
    }

    @Test
    void whatIsNotKnownIsNeverZero() {
        assertThat(formats.number(null)).isEqualTo("–");
        assertThat(formats.signed(null)).isEqualTo("–");
    }

    @Test
    void aValueThatIsCutShortSaysSo() {
        assertThat(formats.unrounded(Exact.of(100).over(3))).isEqualTo("33.333333…");
        assertThat(formats.unrounded(Exact.of("1200.5"))).isEqualTo("1,200.50");
    }

    @Test
    void theAutumnsRepeatedHourIsToldApart() {
        Span repeated = new Span(Instant.parse("2025-11-02T05:00:00Z"), Instant.parse("2025-11-02T06:00:00Z"));
        assertThat(formats.span(repeated)).isEqualTo("Nov 2 01:00 EDT–01:00 EST");
    }
}
