package io.busbar.settlement.engine;

import io.busbar.kernel.offer.Mode;
import io.busbar.kernel.offer.Offer;
import io.busbar.kernel.offer.OfferCurve;
import io.busbar.kernel.offer.OfferStatus;
import io.busbar.kernel.value.Exact;
import java.util.ArrayList;
import java.util.List;

/** Builds offers for tests. */
public final class Offers {

    private final List<OfferCurve.Point> points = new ArrayList<>();
    private final int min;
    private final int max;
    private OfferStatus status = OfferStatus.ECONOMIC;
    private Mode mode;
    private boolean fixed;
    private boolean sloped;
    private int noLoad;
    private int start;

    private Offers(int min, int max) {
        this.min = min;
        this.max = max;
    }

    public static Offers between(int min, int max) {
        return new Offers(min, max);
    }

    /** 50 MW at $50 and 100 MW at $60, $600/h no-load, $1,200 a hot start: cost(50) = 3,100 and cost(100) = 6,100. */
    public static Offers turbine() {
        return between(50, 100).point(50, 50).point(100, 60).costs(600, 1200);
    }

    /** Charges at 40 MW up to $20, idles from $20, and sells 40 MW from $50. */
    public static Offers battery() {
        return between(-40, 40)
                .point(-40, 10)
                .point(0, 20)
                .point(40, 50)
                .status(OfferStatus.MUST_RUN)
                .mode(Mode.CONTINUOUS);
    }

    public Offers point(int mw, int price) {
        points.add(new OfferCurve.Point(Exact.of(mw), Exact.of(price)));
        return this;
    }

    /** An intermediate start costs twice a hot one, and a cold start three times. */
    public Offers costs(int noLoadPerHour, int hotStart) {
        noLoad = noLoadPerHour;
        start = hotStart;
        return this;
    }

    public Offers status(OfferStatus chosen) {
        status = chosen;
        return this;
    }

    public Offers mode(Mode chosen) {
        mode = chosen;
        return this;
    }

    public Offers fixed() {
        fixed = true;
        return this;
    }

    public Offers sloped() {
        sloped = true;
        return this;
    }

    Offer build() {
        return new Offer(
                status,
                mode,
                Exact.of(min),
                Exact.of(max),
                fixed,
                Exact.of(noLoad),
                Exact.of(start),
                Exact.of(2L * start),
                Exact.of(3L * start),
                new OfferCurve(List.copyOf(points), sloped));
    }
}
