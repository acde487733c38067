package io.busbar.settlement.makewhole;

import static io.busbar.settlement.engine.Item.DA_OPERATING_RESERVE;
import static io.busbar.settlement.engine.Scenario.ALL_DAY;
import static io.busbar.settlement.engine.Scenario.DAY;

import io.busbar.kernel.offer.OfferStatus;
import io.busbar.kernel.offer.StartState;
import io.busbar.settlement.engine.Offers;
import io.busbar.settlement.engine.Scenario;
import org.junit.jupiter.api.Test;

class DayAheadOperatingReserveTest {

    private static final String BLOCK = "12:00-14:00";

    /** Each hour costs $6,100 and earns $5,000; with the start it is $3,400 short. */
    private static Scenario awarded(String time) {
        return Scenario.turbine().daLmp(ALL_DAY, 50).award(time, 100).meter(time, 100);
    }

    @Test
    void theShortfallOnTheCommittedOfferIsPaidWithTheStartForTheAwardsState() {
        awarded(BLOCK).settle().has(DA_OPERATING_RESERVE, 3400);
        awarded(BLOCK).award(BLOCK, 100, StartState.COLD).settle().has(DA_OPERATING_RESERVE, 5800);
        awarded(BLOCK).rebid(BLOCK, Offers.turbine().costs(9000, 9000)).settle().has(DA_OPERATING_RESERVE, 3400);
    }

    @Test
    void aProfitInOneBlockOffsetsALossInAnother() {
        Scenario day = awarded(BLOCK).award("18:00-19:00", 100).meter("18:00-19:00", 100);
        day.daLmp("18:00-19:00", 106.99).settle().has(DA_OPERATING_RESERVE, 1);
        day.daLmp("18:00-19:00", 107).settle().unpaid(DA_OPERATING_RESERVE, "revenue covers");
    }

    @Test
    void aSelfScheduledHourIsNoBlockButSavesTheNextBlockItsStart() {
        Offers mustRun = Offers.turbine().status(OfferStatus.MUST_RUN);
        awarded(BLOCK).offer(BLOCK, mustRun).settle().unpaid(DA_OPERATING_RESERVE, "status economic");
        awarded(BLOCK).offer("12:00-13:00", mustRun).settle().has(DA_OPERATING_RESERVE, 1100);
    }

    @Test
    void anAwardInTheLastHourOfTheDayBeforeSavesTheStartToo() {
        awarded("00:00-01:00").settle().has(DA_OPERATING_RESERVE, 2300);
        awarded("00:00-01:00")
                .on(DAY.minusDays(1))
                .award("23:00-24:00", 1)
                .on(DAY)
                .settle()
                .has(DA_OPERATING_RESERVE, 1100);
    }

    @Test
    void aRealTimeGainOffsetsItOnlyInHoursWhenTheUnitRan() {
        awarded(BLOCK).meter("13:00-14:00", 50).settle().has(DA_OPERATING_RESERVE, 3400 - 50 * (60 - 30));
        awarded(BLOCK).meter("13:00-14:00", 0).settle().has(DA_OPERATING_RESERVE, 3400);
        awarded(BLOCK).meter(BLOCK, 50).lmp(BLOCK, 0).settle().unpaid(DA_OPERATING_RESERVE, "offset the whole");
    }

    @Test
    void aRealTimeLossDoesNotRaiseIt() {
        awarded(BLOCK).meter(BLOCK, 50).lmp(BLOCK, 200).settle().has(DA_OPERATING_RESERVE, 3400);
    }
}
