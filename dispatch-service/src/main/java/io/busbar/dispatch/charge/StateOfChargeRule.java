package io.busbar.dispatch.charge;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.busbar.dispatch.charge.StateOfCharge.Breach;
import io.busbar.dispatch.charge.StateOfCharge.ChargeHour;
import io.busbar.dispatch.day.ResourceDay;
import io.busbar.dispatch.day.Storage;
import io.busbar.dispatch.forecast.Forecasts;
import io.busbar.kernel.dispatch.Award;
import io.busbar.kernel.dispatch.Signal;
import io.busbar.kernel.facility.Resource;
import io.busbar.kernel.facility.Technology;
import io.busbar.kernel.offer.Mode;
import io.busbar.kernel.rule.Evidence;
import io.busbar.kernel.rule.Finding;
import io.busbar.kernel.rule.Problem;
import io.busbar.kernel.rule.Refusal;
import io.busbar.kernel.rule.Rule;
import io.busbar.kernel.value.Exact;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Projects the state of charge. The owner manages it, so a schedule that cannot be held is only ever a finding.
 *
 * <p>It follows the lowest and the highest charge that the known data allow, and flags an hour only if both fail.
 * Losses are taken on charging.
 */
public final class StateOfChargeRule {
    /** What an hour asks of the storage, in MW. */
    private record Demand(Exact least, Exact most) {}

    private final ResourceDay day;
    private final Resource resource;
    private final Storage storage;
    private final Exact capacity;
    private final Exact intermittentNameplate;
    private final Exact firmGeneration;
    private final @Nullable Exact start;
    private Exact low;
    private Exact high;

    private StateOfChargeRule(ResourceDay day, Resource resource, Storage storage, @Nullable Exact givenStart) {
        Exact mwh = requireNonNull(storage.mwh());
        Exact known = givenStart != null
                ? givenStart
                : day.dispatch().track(Signal.SOC_MWH.series()).at(0);
        this.day = day;
        this.resource = resource;
        this.storage = storage;
        this.capacity = mwh;
        this.intermittentNameplate = resource.mwOf(Technology.Kind.INTERMITTENT);
        this.firmGeneration = resource.mwOf(Technology.Kind.NON_INVERTER_GENERATION);
        this.start = known;
        this.low = known == null ? Exact.ZERO : known.positivePart().min(mwh);
        this.high = known == null ? mwh : low;
    }

    /** @param startMwh the charge at midnight, in place of telemetry's */
    public static StateOfCharge project(ResourceDay day, @Nullable Exact startMwh) {
        StateOfChargeRule rule = of(day, startMwh)
                .orElseThrow(() -> Refusal.of(
                        Rule.STATE_OF_CHARGE,
                        "on %s, %s is not a resource with storage whose MWh are on file"
                                .formatted(day.date(), day.id())));
        if (startMwh != null && (startMwh.isNegative() || startMwh.above(rule.capacity))) {
            throw Refusal.of(Problem.input("%s MWh must be from 0 to %s MWh".formatted(startMwh, rule.capacity))
                    .inColumn("startMwh"));
        }
        return rule.follow();
    }

    public static List<Finding> findings(ResourceDay day) {
        return of(day, null).map(rule -> rule.follow().findings()).orElse(List.of());
    }

    private static Optional<StateOfChargeRule> of(ResourceDay day, @Nullable Exact startMwh) {
        Resource resource = day.resource();
        return resource == null || !resource.managesStorage()
                ? Optional.empty()
                : Storage.of(resource)
                        .filter(storage -> storage.mwh() != null)
                        .map(storage -> new StateOfChargeRule(day, resource, storage, startMwh));
    }

    private StateOfCharge follow() {
        List<ChargeHour> hours = new ArrayList<>();
        for (int hour = 0; hour < day.day().hours(); hour++) {
            hours.add(step(hour));
        }
        List<String> remarks = day.remarks(hour -> remark(hours.get(hour)));
        List<Finding> findings = remarks.isEmpty()
                ? List.of()
                : List.of(day.finding(
                                Rule.STATE_OF_CHARGE,
                                "the storage cannot hold the schedule %s: %s"
                                        .formatted(
                                                start == null
                                                        ? "from any charge at midnight"
                                                        : "from " + start + " MWh at midnight",
                                                String.join(", ", remarks)))
                        .marked(Evidence.ASSUMED));
        Exact efficiency = storage.efficiency();
        return new StateOfCharge(
                day.id(),
                day.date(),
                capacity,
                efficiency == null ? null : efficiency.round(4),
                start,
                hours,
                findings);
    }

    private ChargeHour step(int hour) {
        Demand asked = demand(hour);
        Exact least = withinPower(asked.least());
        Exact most = withinPower(asked.most());
        // With no efficiency on file, a charge may store anything from all of it to nothing.
        Exact highest = after(high, least, requireNonNullElse(storage.efficiency(), Exact.ONE));
        Exact lowest = after(low, most, requireNonNullElse(storage.efficiency(), Exact.ZERO));
        Exact excess = asked.least()
                .minus(least)
                .positivePart()
                .plus(most.minus(asked.most()).positivePart());
        Breach breach = excess.isPositive() ? Breach.POWER : null;
        if (highest.isNegative()) {
            breach = Breach.EMPTY;
            excess = excess.minus(highest);
        } else if (lowest.above(capacity)) {
            breach = Breach.FULL;
            excess = excess.plus(lowest.minus(capacity).over(requireNonNull(storage.efficiency())));
        }
        low = lowest.positivePart().min(capacity);
        high = highest.positivePart().min(capacity);
        return new ChargeHour(
                day.day().hour(hour).start(),
                day.clock(hour),
                asked.least(),
                asked.most(),
                low.round(3),
                high.round(3),
                breach,
                excess.round(3));
    }

    /** Storage alone follows its award, else its plan. A hybrid follows its plan, else makes up its award. */
    private Demand demand(int hour) {
        Optional<Exact> planned = Forecasts.plannedStorageMw(day, resource, hour);
        Optional<Exact> award = day.inHour(Award.SERIES, hour).map(Award::mw);
        if (!resource.participation().hybrid()) {
            Exact mw = award.or(() -> planned).orElse(Exact.ZERO);
            return new Demand(mw, mw);
        }
        if (planned.isPresent()) {
            return new Demand(planned.get(), planned.get());
        }
        if (day.dispatch()
                .finalOffer(hour)
                .filter(version -> version.offer().mode() == Mode.INTERMITTENT)
                .isPresent()) {
            return new Demand(Exact.ZERO, Exact.ZERO);
        }
        Exact generation = Forecasts.intermittentMw(day, resource, hour)
                .orElse(intermittentNameplate)
                .plus(firmGeneration);
        Exact net = award.orElse(Exact.ZERO);
        return new Demand(net.minus(generation.positivePart()), net);
    }

    private Exact withinPower(Exact mw) {
        return mw.min(storage.mw()).max(storage.mw().negate());
    }

    private static Exact after(Exact charge, Exact mw, Exact efficiency) {
        return charge.minus(mw.isNegative() ? mw.times(efficiency) : mw);
    }

    private Optional<String> remark(ChargeHour hour) {
        return Optional.ofNullable(hour.breach()).map(breach -> switch (breach) {
            case EMPTY -> "lacks %s MWh an hour".formatted(Exact.of(hour.excessMwh()));
            case FULL -> "has no room for %s MWh an hour".formatted(Exact.of(hour.excessMwh()));
            case POWER -> "is %s MW beyond its %s MW".formatted(Exact.of(hour.excessMwh()), storage.mw());
        });
    }
}
