package io.busbar.kernel.price;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import io.busbar.kernel.series.Versioned;
import io.busbar.kernel.value.Exact;
import org.jspecify.annotations.Nullable;

/**
 * A node's price in $/MWh, as published. An absent component is null.
 *
 * <p>Prices are most of the log, so one is stored as the array {@code [total, energy, congestion, loss, version]}.
 */
@JsonFormat(shape = JsonFormat.Shape.ARRAY)
@JsonPropertyOrder({"total", "energy", "congestion", "loss", "version"})
public record Price(
        Exact total,
        @Nullable Exact energy,
        @Nullable Exact congestion,
        @Nullable Exact loss,
        int version) implements Versioned {}
