package io.busbar.kernel.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class ExactTest {
    @Provide
    Arbitrary<BigDecimal> decimals() {
        return Combinators.combine(
                        Arbitraries.oneOf(
                                Arbitraries.longs(), Arbitraries.longs().between(-99_999, 99_999)),
                        Arbitraries.integers().between(-3, 22))
                .as(BigDecimal::valueOf);
    }

    @Property(seed = "1", tries = 5000)
    void agreesWithBigDecimalOnBothSidesOfOverflow(@ForAll("decimals") BigDecimal a, @ForAll("decimals") BigDecimal b) {
        Exact x = Exact.of(a);
        Exact y = Exact.of(b);
        assertThat(x.plus(y).toDecimal()).isEqualByComparingTo(a.add(b));
        assertThat(x.minus(y).toDecimal()).isEqualByComparingTo(a.subtract(b));
        assertThat(x.times(y).toDecimal()).isEqualByComparingTo(a.multiply(b));
        assertThat(Integer.signum(x.compareTo(y))).isEqualTo(a.compareTo(b));
        if (!y.isZero()) {
            assertThat(x.over(y).times(y)).isEqualTo(x).hasSameHashCodeAs(x);
        }
    }

    @Test
    void noCutOffQuotientDecidesATie() {
        Exact third = Exact.of("0.005").over(3);
        assertThat(third.plus(third).plus(third).round(2)).isEqualTo("0.01");
        assertThat(third.times(-3).round(2)).isEqualTo("-0.01");
    }

    @Test
    void printsWithoutLoss() {
        assertThat(Exact.of("100.500")).hasToString("100.5");
        assertThat(Exact.of("1e3")).hasToString("1000");
        assertThat(Exact.of(100).over(3)).hasToString("100/3");
        assertThat(Exact.of(100).over(3).display()).isEqualTo("33.333333…");
    }
}
