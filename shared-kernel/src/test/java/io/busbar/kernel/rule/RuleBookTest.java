package io.busbar.kernel.rule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RuleBookTest {
    @Test
    void shipsAValueForEveryParameter() {
        assertThat(RuleBook.ENTRIES).map(RuleBook.Entry::parameter).containsExactly(RuleParameter.values());
    }

    @Test
    void trackingIsTheDefaultOnlyFromADateThatTheUserSets() {
        LocalDate day = LocalDate.of(2027, 6, 1);
        RuleBook dated = RuleBook.SHIPPED.with(Map.of("tracking-from", day.toString()));
        assertThat(RuleSet.inForce(day, RuleBook.SHIPPED)).isEqualTo(RuleSet.STATUS_QUO);
        assertThat(RuleSet.inForce(day.minusDays(1), dated)).isEqualTo(RuleSet.STATUS_QUO);
        assertThat(RuleSet.inForce(day, dated)).isEqualTo(RuleSet.TRACKING);
    }

    @Test
    void refusesAValueOfTheWrongForm() {
        assertThatThrownBy(() -> RuleBook.SHIPPED.with(Map.of("offer-max-points", "ten")))
                .hasMessageContaining("must be a whole number");
    }
}
