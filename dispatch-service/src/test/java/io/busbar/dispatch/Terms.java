package io.busbar.dispatch;

import io.busbar.kernel.offer.Mode;
import io.busbar.kernel.offer.Offer;
import io.busbar.kernel.offer.OfferCurve;
import io.busbar.kernel.offer.OfferStatus;
import io.busbar.kernel.value.Exact;
import java.util.List;

/** Builds an offer for a test: economic, from 0 to 100 MW at $20, until told otherwise. */
public final class Terms {
    private OfferStatus status = OfferStatus.ECONOMIC;
    private Mode mode;
    private String min = "0";
    private String max = "100";
    private List<String> points = List.of("100@20");

    public static Terms offer() {
        return new Terms();
    }

    public Terms status(OfferStatus value) {
        status = value;
        return this;
    }

    public Terms mode(Mode value) {
        mode = value;
        return this;
    }

    public Terms limits(Object minMw, Object maxMw) {
        min = minMw.toString();
        max = maxMw.toString();
        return this;
    }

    /** Each point as {@code MW@price}. */
    public Terms curve(String... values) {
        points = List.of(values);
        return this;
    }

    public Offer build() {
        OfferCurve curve = new OfferCurve(
                points.stream()
                        .map(point -> point.split("@"))
                        .map(pair -> new OfferCurve.Point(Exact.of(pair[0]), Exact.of(pair[1])))
                        .toList(),
                false);
        return new Offer(
                status,
                mode,
                Exact.of(min),
                Exact.of(max),
                false,
                Exact.ZERO,
                Exact.ZERO,
                Exact.ZERO,
                Exact.ZERO,
                curve);
    }
}
