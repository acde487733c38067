package io.busbar.platform.audit;

import io.busbar.platform.access.Caller;
import io.busbar.platform.projection.EventIndex;
import java.util.List;
import org.springframework.stereotype.Component;

/** Checks each hosted service's event index against the log: a row lost there would silently change a statement. */
@Component
class IndexCheck implements LogCheck {
    private final List<EventIndex> indexes;

    IndexCheck(List<EventIndex> indexes) {
        this.indexes = indexes;
    }

    @Override
    public String name() {
        return "event indexes";
    }

    @Override
    public Result check(Caller caller, long position) {
        return new Result(
                indexes.size(),
                indexes.stream()
                        .flatMap(index -> index.disagreement(position).stream()
                                .map(fault -> "the %s service's index %s"
                                        .formatted(index.service().keyword(), fault)))
                        .toList());
    }
}
