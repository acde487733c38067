package io.busbar.settlement.explanation;

import io.busbar.kernel.value.Exact;
import java.util.function.Supplier;

/** A derived value that can say how it came about, and does so only when asked. */
public record Traced(Exact value, Supplier<Basis> how) {

    public Basis basis() {
        return how.get();
    }
}
