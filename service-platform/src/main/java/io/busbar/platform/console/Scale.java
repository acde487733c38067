package io.busbar.platform.console;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Places values along a bar, in percentages that an SVG element can take as attributes. It always includes 0. */
public record Scale(BigDecimal low, BigDecimal high) {
    /** The stretch between two values. */
    public record Bar(String start, String length, boolean falling) {}

    public static Scale over(Stream<BigDecimal> values) {
        List<BigDecimal> all = Stream.concat(values, Stream.of(BigDecimal.ZERO)).toList();
        return new Scale(Collections.min(all), Collections.max(all));
    }

    public String at(BigDecimal value) {
        return share(value.subtract(low));
    }

    public String zero() {
        return at(BigDecimal.ZERO);
    }

    public Bar bar(BigDecimal value) {
        return between(BigDecimal.ZERO, value);
    }

    public Bar between(BigDecimal from, BigDecimal to) {
        return new Bar(at(from.min(to)), share(to.subtract(from).abs()), to.compareTo(from) < 0);
    }

    private String share(BigDecimal part) {
        BigDecimal whole = high.subtract(low);
        return whole.signum() == 0 ? "0%" : part.movePointRight(2).divide(whole, 3, RoundingMode.HALF_UP) + "%";
    }
}
