package io.busbar.kernel.meter;

import com.fasterxml.jackson.annotation.JsonValue;
import io.busbar.kernel.series.Series;
import io.busbar.kernel.value.Exact;
import io.busbar.kernel.value.Keyword;

/** A meter of Manual 28, 22.4. Signed ones are positive toward the grid. */
public enum Channel implements Keyword {
    /** The resource at its point of interconnection. */
    M1(true),
    /** On-site generation. */
    M2(false),
    /** Delivered to load. */
    M4(false),
    M6(true),
    M7(true),
    M8(true),
    STATION_POWER(false);

    private final boolean signed;
    private final Series<Exact> series = new Series<>("meter:" + keyword(), Exact.class, name().equals("M1"));

    Channel(boolean signed) {
        this.signed = signed;
    }

    public boolean signed() {
        return signed;
    }

    public Series<Exact> series() {
        return series;
    }

    @JsonValue
    @Override
    public String keyword() {
        return name().startsWith("M") ? name() : Keyword.super.keyword();
    }
}
