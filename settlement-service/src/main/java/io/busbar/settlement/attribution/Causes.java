package io.busbar.settlement.attribution;

import io.busbar.settlement.issuing.Amounts;
import io.busbar.settlement.issuing.LineChange;
import io.busbar.settlement.statement.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;

/** Walks from one statement to another. Each step starts where the last ended, so the shares sum to the whole. */
final class Causes {
    private final List<Cause> causes = new ArrayList<>();
    private Amounts reached;

    Causes(Amounts start) {
        reached = start;
    }

    Amounts reached() {
        return reached;
    }

    void step(Cause.Kind kind, String description, Amounts next) {
        List<LineChange> changes = reached.changesTo(next);
        if (!changes.isEmpty()) {
            causes.add(new Cause(kind, description, null, List.of(), LineChange.net(changes), changes));
        }
        reached = next;
    }

    /** The step between a statement as it was issued and as today's engine gives it, in either direction. */
    void engine(Side side, Amounts next) {
        if (side.engineVersion().equals(Statement.ENGINE_VERSION)) {
            unexplained(next);
        } else {
            step(
                    Cause.Kind.ENGINE,
                    "version %s was issued by engine %s, and this is engine %s"
                            .formatted(side.version(), side.engineVersion(), Statement.ENGINE_VERSION),
                    next);
        }
    }

    /** A step that changes nothing unless the log or an index is damaged. */
    void unexplained(Amounts next) {
        step(Cause.Kind.UNEXPLAINED, "no event accounts for this; run 'busbar verify'", next);
    }

    void corrections(Tracing tracing, LongFunction<Correction> describe) {
        tracing.finish().forEach((position, share) -> {
            Correction correction = describe.apply(position);
            List<LineChange> lines = List.copyOf(share.lines().values());
            causes.add(new Cause(
                    Cause.Kind.CORRECTION,
                    correction.describe(),
                    correction,
                    List.copyOf(share.jointWith()),
                    LineChange.net(lines),
                    lines));
        });
        reached = tracing.amounts();
    }

    List<Cause> all() {
        return List.copyOf(causes);
    }
}
