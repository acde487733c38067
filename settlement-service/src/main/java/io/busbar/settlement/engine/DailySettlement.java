package io.busbar.settlement.engine;

import io.busbar.kernel.rule.RuleSet;
import io.busbar.kernel.tariff.RateTable;
import io.busbar.kernel.tariff.TariffCharge;
import io.busbar.kernel.time.DayRange;
import io.busbar.settlement.charging.ChargingEnergy;
import io.busbar.settlement.charging.ClosedLoopDraw;
import io.busbar.settlement.charging.TariffCharges;
import io.busbar.settlement.credit.InstructionCredits;
import io.busbar.settlement.credit.LostOpportunity;
import io.busbar.settlement.energy.Energy;
import io.busbar.settlement.energy.Volumes;
import io.busbar.settlement.inputs.Completeness;
import io.busbar.settlement.inputs.Gap;
import io.busbar.settlement.inputs.MeterPlausibility;
import io.busbar.settlement.inputs.PriceComponent;
import io.busbar.settlement.inputs.ResourceDay;
import io.busbar.settlement.makewhole.MakeWhole;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Runs every daily rule on one resource's day. */
final class DailySettlement {

    private DailySettlement() {}

    static List<Gap> gaps(ResourceDay day, RuleSet ruleSet) {
        List<Gap> gaps = new ArrayList<>(Completeness.gaps(day));
        gaps.addAll(LostOpportunity.gaps(day));
        gaps.addAll(MakeWhole.gaps(day, ruleSet));
        return List.copyOf(gaps);
    }

    static Outcome of(ResourceDay day, RuleSet ruleSet, Map<TariffCharge, RateTable.Entry> rates) {
        MeterPlausibility.check(day);
        ClosedLoopDraw.check(day);
        Completeness.reportSelfScheduledHours(day);
        List<Gap> gaps = gaps(day, ruleSet);
        return gaps.isEmpty()
                ? settle(day, ruleSet, rates)
                : new Outcome.Unsettled(
                        day.resource().id(), DayRange.of(day.time().date()), gaps, day.findings());
    }

    private static Outcome settle(ResourceDay day, RuleSet ruleSet, Map<TariffCharge, RateTable.Entry> rates) {
        Volumes volumes = Volumes.of(day);
        ChargingEnergy charging = ChargingEnergy.of(day);
        TariffCharges tariff = TariffCharges.of(day, rates, volumes, charging);
        InstructionCredits instructed = new InstructionCredits(day);
        MakeWhole makeWhole = MakeWhole.of(day, ruleSet, instructed);

        List<Line> lines = new ArrayList<>();
        lines.add(Line.of(Item.DA_ENERGY, Energy.dayAhead(day, PriceComponent.ENERGY)));
        lines.add(Line.of(Item.BALANCING_ENERGY, Energy.balancing(day, PriceComponent.ENERGY)));
        lines.add(Line.of(Item.DA_CONGESTION, Energy.dayAhead(day, PriceComponent.CONGESTION)));
        lines.add(Line.of(Item.BALANCING_CONGESTION, Energy.balancing(day, PriceComponent.CONGESTION)));
        lines.add(Line.of(Item.DA_LOSSES, Energy.dayAhead(day, PriceComponent.LOSS)));
        lines.add(Line.of(Item.BALANCING_LOSSES, Energy.balancing(day, PriceComponent.LOSS)));
        tariff.amounts().forEach((charge, amount) -> lines.add(Line.of(Item.of(charge), amount)));
        lines.add(Line.of(Item.DA_OPERATING_RESERVE, makeWhole.dayAhead()));
        lines.add(Line.of(Item.BALANCING_OPERATING_RESERVE, makeWhole.balancing()));
        lines.add(Line.of(Item.LOST_OPPORTUNITY, instructed.lostOpportunity()));
        lines.add(Line.of(Item.NOT_CALLED, makeWhole.notCalled()));
        lines.add(Line.of(Item.REACTIVE_SERVICES, instructed.reactiveServices()));
        lines.add(Line.of(Item.INJECTED, volumes.injected()));
        lines.add(Line.of(Item.WITHDRAWN, volumes.withdrawn()));
        lines.add(Line.of(Item.DISPATCHED_CHARGING, charging.dispatched()));
        lines.add(Line.of(Item.NON_DISPATCHED_CHARGING, charging.nonDispatched()));
        lines.add(Line.of(Item.STATION_POWER, volumes.stationPower()));
        return new Outcome.Settled(
                day.resource().id(),
                DayRange.of(day.time().date()),
                Completeness.estimated(day) ? Quality.ESTIMATED : Quality.MEASURED,
                List.copyOf(lines),
                tariff.unrated().stream().map(Item::of).toList(),
                List.of(),
                makeWhole.segments(),
                day.findings());
    }
}
