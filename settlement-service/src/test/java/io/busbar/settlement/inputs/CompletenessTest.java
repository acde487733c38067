package io.busbar.settlement.inputs;

import static io.busbar.settlement.engine.Item.DA_ENERGY;
import static io.busbar.settlement.engine.Scenario.ALL_DAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.busbar.kernel.facility.Classification;
import io.busbar.kernel.facility.Metering;
import io.busbar.kernel.facility.Technology;
import io.busbar.kernel.meter.Channel;
import io.busbar.kernel.price.PriceKind;
import io.busbar.settlement.engine.Offers;
import io.busbar.settlement.engine.Outcome;
import io.busbar.settlement.engine.Result;
import io.busbar.settlement.engine.Scenario;
import java.util.List;
import org.junit.jupiter.api.Test;

class CompletenessTest {

    @Test
    void anUnsettledDaySaysEverythingThatItLacks() {
        Result day = Scenario.hybrid(Classification.OPEN_LOOP_HYBRID)
                .without("00:00-00:15", Channel.M1.series())
                .without("13:00-14:00", Channel.M1.series())
                .without("23:55-24:00", PriceKind.FIVE_MINUTE.series())
                .without(ALL_DAY, PriceKind.DAY_AHEAD.series())
                .award("08:00-09:00", -5)
                .byCompany("09:00-09:10")
                .reduce("10:00-10:05", 0)
                .offer("13:00-14:00", Offers.battery())
                .reduce("13:00-13:30", 0)
                .settle();

        assertThat(day.gaps())
                .containsExactly(
                        "no M1 meter value for 00:00–00:15, 13:00–14:00",
                        "no real-time price at node 900001 for 23:55–24:00",
                        "no day-ahead price at node 900001 for 08:00–09:00",
                        "no offer to go with the commitment or instruction for 09:00–09:10, 10:00–10:05",
                        "no soc_mwh or available_mw to go with the instruction to reduce for 13:00–13:30",
                        "no forecast_mw or available_mw to go with the instruction to reduce for 13:00–13:30");
    }

    @Test
    void aGapGivesItsExactSpans() {
        Scenario day = Scenario.battery().without("13:00-13:05", Channel.M1.series());
        assertThat(((Outcome.Unsettled) day.settle().outcome()).gaps())
                .extracting(Gap::rule, Gap::input, Gap::spans)
                .containsExactly(tuple("revenue-data", "meter:M1", List.of(day.span("13:00-13:05"))));
    }

    @Test
    void eachChannelThatRevenueDataReadsMustBeWhole() {
        Metering gross = new Metering(Metering.Case.CASE_2B, Metering.Approach.BUY_ALL_SELL_ALL, true, false);
        Scenario day = Scenario.alone(Technology.BATTERY, site -> site.metering = gross)
                .meter("00:00-23:00", Channel.M8, 1);
        assertThat(day.settle().gaps())
                .containsExactly("no M7 meter value for 00:00–24:00", "no M8 meter value for 23:00–24:00");
    }

    @Test
    void anAwardOfZeroNeedsNoPrice() {
        Scenario.battery()
                .without(ALL_DAY, PriceKind.DAY_AHEAD.series())
                .award(ALL_DAY, 0)
                .settle()
                .has(DA_ENERGY, 0);
    }

    @Test
    void anAwardWithNoOfferIsSelfScheduledAndGetsAFinding() {
        Result day = Scenario.battery()
                .award("08:00-10:00", 5)
                .offer("09:00-10:00", Offers.battery())
                .settle();
        assertThat(day.has(DA_ENERGY, -300).findings())
                .singleElement()
                .asString()
                .startsWith("08:00–09:00")
                .contains("self-scheduled");
    }
}
