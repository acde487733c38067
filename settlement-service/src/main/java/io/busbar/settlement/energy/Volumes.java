package io.busbar.settlement.energy;

import io.busbar.kernel.meter.Channel;
import io.busbar.kernel.rule.Rule;
import io.busbar.kernel.value.Exact;
import io.busbar.settlement.explanation.Amount;
import io.busbar.settlement.explanation.Step;
import io.busbar.settlement.explanation.Tally;
import io.busbar.settlement.explanation.Unit;
import io.busbar.settlement.inputs.Cite;
import io.busbar.settlement.inputs.Hour;
import io.busbar.settlement.inputs.Interval;
import io.busbar.settlement.inputs.ResourceDay;

/** A day's quantities under {@code revenue-data}, in MWh. All are positive. */
public record Volumes(Amount injected, Amount withdrawn, Amount stationPower) {

    public static Volumes of(ResourceDay day) {
        Tally injected = day.tally(Rule.REVENUE_DATA, Unit.MWH);
        Tally withdrawn = injected.part();
        for (Hour hour : day.hours()) {
            add(hour, injected, withdrawn);
        }
        return new Volumes(
                injected.close(() -> Step.of("Energy injected").formula("Σ max(RT, 0) / 12")),
                withdrawn.close(() -> Step.of("Energy withdrawn").formula("Σ max(−RT, 0) / 12")),
                stationPower(day));
    }

    private static void add(Hour hour, Tally injected, Tally withdrawn) {
        Tally out = injected.part();
        Tally in = withdrawn.part();
        for (Interval at : hour.intervals()) {
            if (!at.rt().isZero()) {
                (at.producing() ? out : in).addInterval(at.rt().abs(), at, Volumes::explain);
            }
        }
        injected.add(out, hour, Hour::step);
        withdrawn.add(in, hour, Hour::step);
    }

    private static Step explain(Interval at) {
        return at.step().formula("{} / 12", at.rt().abs()).given(Cite.rt(at));
    }

    private static Amount stationPower(ResourceDay day) {
        Tally used = day.tally(Rule.REVENUE_DATA, Unit.MWH);
        for (Interval at :
                day.intervals(day.track(Channel.STATION_POWER.series()).held())) {
            Exact mw = at.reading(Channel.STATION_POWER);
            used.addInterval(
                    mw,
                    () -> at.step()
                            .formula("{} / 12", mw)
                            .given(day.revenueData().cite(Channel.STATION_POWER, at.index())));
        }
        return used.close(() -> Step.of("Station power")
                .formula("Σ station power / 12")
                .because("Its channel is optional and may have gaps. It is never charging energy."));
    }
}
