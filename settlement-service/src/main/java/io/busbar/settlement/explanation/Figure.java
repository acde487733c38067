package io.busbar.settlement.explanation;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import io.busbar.kernel.value.Exact;
import java.math.BigDecimal;

/** An unrounded number with its unit. A third of a dollar is no decimal, so in JSON it travels as {@link Text}. */
public record Figure(Exact value, Unit unit) {

    /**
     * A figure as it is written down.
     *
     * @param exact lossless: a decimal, or a fraction such as {@code 100/3}
     * @param display for people: {@code 33.333333…}
     */
    public record Text(String exact, String display, Unit unit) {}

    public static Figure usd(Exact value) {
        return new Figure(value, Unit.USD);
    }

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Figure of(Text text) {
        String[] parts = text.exact().split("/");
        Exact numerator = Exact.of(parts[0]);
        return new Figure(parts.length == 1 ? numerator : numerator.over(Exact.of(parts[1])), text.unit());
    }

    @JsonValue
    public Text text() {
        return new Text(value.toString(), value.display(), unit);
    }

    /** Rounded half away from zero, as on a statement. */
    public BigDecimal rounded() {
        return value.round(unit.places());
    }
}
