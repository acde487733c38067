package io.busbar.settlement.engine;

import static io.busbar.kernel.rule.RuleSet.TRACKING;
import static io.busbar.settlement.engine.Item.BALANCING_OPERATING_RESERVE;
import static io.busbar.settlement.engine.Item.DISPATCHED_CHARGING;
import static io.busbar.settlement.engine.Item.NON_DISPATCHED_CHARGING;
import static io.busbar.settlement.engine.Item.WITHDRAWN;
import static io.busbar.settlement.engine.Scenario.DAY;
import static org.assertj.core.api.Assertions.assertThat;

import io.busbar.kernel.event.BusbarEvent;
import io.busbar.kernel.event.Logged;
import io.busbar.kernel.facility.FacilityEvent;
import io.busbar.kernel.rule.RuleSet;
import io.busbar.kernel.value.Exact;
import io.busbar.settlement.makewhole.SegmentAccount;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Every {@link Result} also checks that leaves sum to their amounts, and that explaining changes nothing. */
class SettlementPropertiesTest {

    @Property(seed = "1", tries = 60)
    void creditsAreNeverNegative(@ForAll long seed, @ForAll boolean storage, @ForAll RuleSet ruleSet) {
        assertThat(RandomDay.of(seed, storage).settle(ruleSet).settled().lines())
                .filteredOn(line -> line.item().kind() == Item.Kind.CREDIT)
                .hasSize(5)
                .noneMatch(line -> line.unrounded().value().isNegative());
    }

    @Property(seed = "2", tries = 30)
    void dispatchedAndNonDispatchedChargingMakeUpAllThatStorageWithdraws(@ForAll long seed) {
        Result day = RandomDay.of(seed, true).settle();
        assertThat(day.exact(DISPATCHED_CHARGING).plus(day.exact(NON_DISPATCHED_CHARGING)))
                .isEqualTo(day.exact(WITHDRAWN));
    }

    @Property(seed = "3", tries = 60)
    void theTrackingLossExceedsNeitherStepAndTheTimelineAddsUp(@ForAll long seed, @ForAll boolean storage) {
        Result day = RandomDay.of(seed, storage).settle(TRACKING);
        List<SegmentAccount> segments = day.settled().segments();
        for (SegmentAccount segment : segments) {
            for (SegmentAccount.Reckoning step : segment.reckonings()) {
                assertThat(segment.loss().value())
                        .isLessThanOrEqualTo(step.loss().value().positivePart());
                Exact nets = Exact.sum(step.intervals().stream()
                        .map(interval -> interval.net().value())
                        .toList());
                assertThat(step.startCosts().value().minus(nets))
                        .isEqualTo(step.loss().value());
            }
        }
        assertThat(Exact.sum(segments.stream()
                        .map(segment -> segment.credit().value())
                        .toList()))
                .isEqualTo(day.exact(BALANCING_OPERATING_RESERVE));
    }

    @Property(seed = "4", tries = 40)
    void theOrderInWhichIndependentFilesArriveChangesNoAmount(
            @ForAll long seed, @ForAll boolean storage, @ForAll RuleSet ruleSet) {
        Scenario day = RandomDay.of(seed, storage);
        List<List<BusbarEvent>> files = new ArrayList<>(day.log().stream()
                .map(Logged::event)
                .collect(Collectors.groupingBy(
                        event -> event instanceof FacilityEvent
                                ? ""
                                : event.getClass().getName(),
                        TreeMap::new,
                        Collectors.toList()))
                .values());
        Collections.shuffle(files, new Random(seed));
        SettlementEngine shuffled = SettlementEngine.over(
                Scenario.numbered(files.stream().flatMap(List::stream).toList()));
        assertThat(shuffled.settleDay("UNIT", DAY, ruleSet))
                .isEqualTo(day.engine().settleDay("UNIT", DAY, ruleSet));
    }
}
