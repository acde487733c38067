package io.busbar.dispatch.award;

import static java.util.Objects.requireNonNullElse;

import io.busbar.dispatch.entry.DispatchRequest;
import io.busbar.dispatch.entry.MarketTime;
import io.busbar.dispatch.entry.RequestedValues;
import io.busbar.kernel.dispatch.Award;
import io.busbar.kernel.offer.StartState;
import io.busbar.kernel.rule.RuleBook;
import io.busbar.kernel.value.Exact;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Day-ahead awards for whole hours, on any number of days. */
public record AwardsRequest(String resource, List<AwardValue> values) implements DispatchRequest {

    /** @param startState hot, if not given */
    public record AwardValue(
            Instant start,
            Instant end,
            Exact awardMw,
            @Nullable StartState startState) {}

    @Override
    public List<RecordAwards> commands(RuleBook rules, Instant now) {
        RequestedValues<Award> awards = new RequestedValues<>();
        values.forEach(value -> awards.add(
                MarketTime.hours(value.start(), value.end(), rules),
                new Award(value.awardMw(), requireNonNullElse(value.startState(), StartState.HOT))));
        return awards.commands((day, runs) -> new RecordAwards(resource, day, runs));
    }
}
