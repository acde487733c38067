package io.busbar.settlement.price;

import io.busbar.kernel.price.Price;
import io.busbar.kernel.price.PriceKind;
import io.busbar.kernel.series.Run;
import java.time.LocalDate;
import java.util.List;

/** Records up to a day of one node's prices of one kind, in time order. A higher version that is held stays. */
public record RecordPrices(long pnodeId, LocalDate day, PriceKind kind, List<Run<Price>> runs)
        implements PriceCommand {}
