package io.busbar.kernel.offer;

import static org.assertj.core.api.Assertions.assertThat;

import io.busbar.kernel.value.Exact;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OfferCurveTest {
    @ParameterizedTest
    @CsvSource({"false,-50,10", "false,-20,10", "false,-19,20", "false,100,50", "true,20,35", "true,-10,15"})
    void pricesByStepOrByLine(boolean sloped, String mw, String price) {
        assertThat(curve(sloped).price(Exact.of(mw))).isEqualTo(Exact.of(price));
    }

    @ParameterizedTest
    @CsvSource({"false,0,50,2500", "false,0,-30,-500", "true,0,50,1900", "true,0,-30,-400"})
    void areaIsSigned(boolean sloped, String from, String to, String area) {
        assertThat(curve(sloped).area(Exact.of(from), Exact.of(to))).isEqualTo(Exact.of(area));
    }

    @Test
    void findsTheLargestMwThatAPricePaysFor() {
        assertThat(curve(false).largestMwAt(Exact.of(30))).contains(Exact.ZERO);
        assertThat(curve(true).largestMwAt(Exact.of(30))).contains(Exact.of(40).over(3));
        assertThat(curve(true).largestMwAt(Exact.of(50))).contains(Exact.of(40));
        assertThat(curve(true).largestMwAt(Exact.of("9.99"))).isEmpty();
    }

    private static OfferCurve curve(boolean sloped) {
        return new OfferCurve(List.of(point(-20, 10), point(0, 20), point(40, 50)), sloped);
    }

    private static OfferCurve.Point point(int mw, int price) {
        return new OfferCurve.Point(Exact.of(mw), Exact.of(price));
    }
}
