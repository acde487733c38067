package io.busbar.kernel.offer;

import io.busbar.kernel.value.Exact;
import java.util.List;
import java.util.Optional;

/**
 * Prices by MW. Points rise in MW and never fall in price; the dispatch service refuses any others.
 *
 * @param sloped whether price runs in straight lines between the points, and not in steps
 */
public record OfferCurve(List<Point> points, boolean sloped) {
    public record Point(Exact mw, Exact price) {}

    /** price(x) in $/MWh. Beyond either end it is that end's price; with no points it is 0. */
    public Exact price(Exact mw) {
        Point before = null;
        for (Point point : points) {
            if (point.mw().atLeast(mw)) {
                return sloped && before != null
                        ? between(mw, before.mw(), point.mw(), before.price(), point.price())
                        : point.price();
            }
            before = point;
        }
        return before == null ? Exact.ZERO : before.price();
    }

    /** area(from→to) in $/h: the signed integral of price. */
    public Exact area(Exact from, Exact to) {
        if (to.below(from)) {
            return area(to, from).negate();
        }
        Exact area = Exact.ZERO;
        Exact left = from;
        for (Point point : points) {
            if (point.mw().above(left) && point.mw().below(to)) {
                area = area.plus(slice(left, point.mw()));
                left = point.mw();
            }
        }
        return area.plus(slice(left, to));
    }

    /** The largest MW, up to the last point, at which price ≤ {@code lmp}; empty if the first point is dearer. */
    public Optional<Exact> largestMwAt(Exact lmp) {
        Point before = null;
        for (Point point : points) {
            if (point.price().above(lmp)) {
                if (sloped && before != null) {
                    return Optional.of(between(lmp, before.price(), point.price(), before.mw(), point.mw()));
                }
                break;
            }
            before = point;
        }
        return before == null ? Optional.empty() : Optional.of(before.mw());
    }

    /** The area over a stretch that has no point inside it. */
    private Exact slice(Exact left, Exact right) {
        Exact height = sloped ? price(left).plus(price(right)).over(2) : price(right);
        return height.times(right.minus(left));
    }

    private static Exact between(Exact x, Exact x0, Exact x1, Exact y0, Exact y1) {
        return y0.plus(y1.minus(y0).times(x.minus(x0)).over(x1.minus(x0)));
    }
}
