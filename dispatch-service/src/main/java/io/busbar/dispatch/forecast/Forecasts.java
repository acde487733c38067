package io.busbar.dispatch.forecast;

import static java.util.Objects.requireNonNullElse;

import io.busbar.dispatch.day.ResourceDay;
import io.busbar.kernel.dispatch.Forecast;
import io.busbar.kernel.facility.Component;
import io.busbar.kernel.facility.Resource;
import io.busbar.kernel.facility.Technology;
import io.busbar.kernel.rule.Problem;
import io.busbar.kernel.rule.Refusal;
import io.busbar.kernel.value.Exact;
import java.util.Comparator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes forecasts from what a user gave, and picks the one that the rules use. */
public final class Forecasts {
    private static final Exact MEDIAN = Exact.of(50);
    private static final Exact HUNDRED = Exact.of(100);

    private static final Comparator<Forecast.Key> PREFERENCE = Comparator.comparing(Forecast.Key::source)
            .thenComparing(key -> key.percentile().minus(MEDIAN).abs())
            .thenComparing(Forecast.Key::percentile);

    private Forecasts() {}

    /** The seller's median, unless told otherwise. */
    static Forecast.Key key(String component, Forecast.@Nullable Source source, @Nullable Exact percentile) {
        return new Forecast.Key(
                component,
                requireNonNullElse(source, Forecast.Source.SELLER),
                within("percentile", requireNonNullElse(percentile, MEDIAN), HUNDRED));
    }

    static Forecast value(Exact expectedMw, @Nullable Exact availability) {
        return new Forecast(expectedMw, within("availability", requireNonNullElse(availability, Exact.ONE), Exact.ONE));
    }

    /** The forecast of all intermittent components for an hour, each times its availability; empty if one has none. */
    public static Optional<Exact> intermittentMw(ResourceDay day, Resource resource, int hour) {
        Exact total = Exact.ZERO;
        for (Component component : resource.components()) {
            if (!component.ofKind(Technology.Kind.INTERMITTENT)) {
                continue;
            }
            Optional<Forecast> forecast = chosen(day, component, hour);
            if (forecast.isEmpty()) {
                return Optional.empty();
            }
            total = total.plus(forecast.get().expectedMw().times(forecast.get().availability()));
        }
        return Optional.of(total);
    }

    /** The MW planned for the storage in an hour, positive when it discharges; empty if there is no plan. */
    public static Optional<Exact> plannedStorageMw(ResourceDay day, Resource resource, int hour) {
        Exact total = null;
        for (Component component : resource.components()) {
            Optional<Forecast> plan =
                    component.ofKind(Technology.Kind.STORAGE) ? chosen(day, component, hour) : Optional.empty();
            if (plan.isPresent()) {
                total = plan.get().expectedMw().plus(requireNonNullElse(total, Exact.ZERO));
            }
        }
        return Optional.ofNullable(total);
    }

    /** The seller's nearest to P50, the lower of two as near; failing that, PJM's. */
    private static Optional<Forecast> chosen(ResourceDay day, Component component, int hour) {
        Forecast.Key best = null;
        Optional<Forecast> chosen = Optional.empty();
        for (Forecast.Key key : day.forecastKeys()) {
            if (key.component().equals(component.id()) && (best == null || PREFERENCE.compare(key, best) < 0)) {
                Optional<Forecast> forecast = day.inHour(key.series(), hour);
                if (forecast.isPresent()) {
                    best = key;
                    chosen = forecast;
                }
            }
        }
        return chosen;
    }

    private static Exact within(String column, Exact value, Exact most) {
        if (value.isNegative() || value.above(most)) {
            throw Refusal.of(Problem.input("%s is %s, but must be from 0 to %s".formatted(column, value, most))
                    .inColumn(column));
        }
        return value;
    }
}
