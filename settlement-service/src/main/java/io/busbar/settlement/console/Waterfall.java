package io.busbar.settlement.console;

import io.busbar.platform.console.Scale;
import io.busbar.settlement.attribution.Cause;
import io.busbar.settlement.attribution.Difference;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The causes of a difference, each drawn from where the ones before it left off. */
record Waterfall(Scale scale, List<Fall> falls) {
    /** @param net the statement's, once this cause is applied */
    record Fall(Cause cause, Scale.Bar bar, BigDecimal net) {}

    static Waterfall of(Difference difference) {
        List<BigDecimal> levels = new ArrayList<>(List.of(BigDecimal.ZERO));
        difference
                .causes()
                .forEach(cause -> levels.add(levels.get(levels.size() - 1).add(cause.net())));
        Scale scale = Scale.over(levels.stream());
        return new Waterfall(
                scale,
                IntStream.range(0, difference.causes().size())
                        .mapToObj(index -> new Fall(
                                difference.causes().get(index),
                                scale.between(levels.get(index), levels.get(index + 1)),
                                difference.from().net().add(levels.get(index + 1))))
                        .toList());
    }
}
