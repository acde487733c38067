package io.busbar.kernel.facility;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import io.busbar.kernel.value.Keyword;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How a site with end-use load is metered (Manual 28, 22.4).
 *
 * @param utilityNets whether the utility nets charging out of the retail bill
 * @param retailCredited whether the site's sales are credited at retail
 */
public record Metering(
        @JsonProperty("case") @Nullable Case meteringCase,
        @Nullable Approach approach,
        boolean utilityNets,
        boolean retailCredited) {
    public static final Metering NONE = new Metering(null, null, true, false);

    public enum Case implements Keyword {
        CASE_1A,
        CASE_1B,
        CASE_2A,
        CASE_2B;

        @JsonValue
        @Override
        public String keyword() {
            return name().substring("CASE_".length()).toLowerCase(Locale.ROOT);
        }
    }

    public enum Approach implements Keyword {
        BUY_ALL_SELL_ALL,
        NET_EXCESS
    }
}
