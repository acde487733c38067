package io.busbar.settlement.utility;

import io.busbar.kernel.meter.UtilityQuantity;
import io.busbar.kernel.value.Exact;
import java.time.YearMonth;

/** One quantity that the utility reported for a resource's month. */
public record UtilityFigure(String resource, YearMonth month, UtilityQuantity quantity, Exact mwh) {}
