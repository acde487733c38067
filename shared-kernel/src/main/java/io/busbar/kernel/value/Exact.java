package io.busbar.kernel.value;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * An exact number: MW, MWh, dollars or a ratio.
 *
 * <p>Division never rounds, so a tie at half a cent is seen as one even after a sloped curve or a shaped hour. Equal
 * numbers are equal objects, whatever their spelling. Nearly all market data is a short decimal, which is held in a
 * {@code long}; anything else falls back to a {@link Fraction}.
 */
public final class Exact implements Comparable<Exact> {
    private static final int MAX_SCALE = 18;
    private static final long[] TENS =
            LongStream.iterate(1, ten -> ten * 10).limit(MAX_SCALE + 1).toArray();
    /** Stands for a result that does not fit. Sums of two values below {@link #LIMIT} cannot wrap around. */
    private static final long OVERFLOW = Long.MIN_VALUE;

    private static final long LIMIT = 1L << 62;

    public static final Exact ZERO = new Exact(0, 0, null);
    public static final Exact ONE = new Exact(1, 0, null);
    public static final Exact TWELVE = new Exact(12, 0, null);

    private final long digits;
    private final int scale;
    private final @Nullable Fraction fraction;

    private Exact(long digits, int scale, @Nullable Fraction fraction) {
        this.digits = digits;
        this.scale = scale;
        this.fraction = fraction;
    }

    public static Exact of(long whole) {
        return of(whole, 0);
    }

    /** {@code digits} × 10<sup>−scale</sup>. */
    public static Exact of(long digits, int scale) {
        if (digits == 0) {
            return ZERO;
        }
        return fits(digits) && scale >= 0 && scale <= MAX_SCALE
                ? new Exact(digits, scale, null)
                : of(BigDecimal.valueOf(digits, scale));
    }

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Exact of(BigDecimal decimal) {
        BigDecimal plain = decimal.scale() < 0 ? decimal.setScale(0) : decimal;
        return plain.scale() <= MAX_SCALE && plain.precision() <= MAX_SCALE
                ? new Exact(plain.unscaledValue().longValue(), plain.scale(), null)
                : new Exact(0, 0, Fraction.of(plain));
    }

    public static Exact of(String decimal) {
        return of(new BigDecimal(decimal));
    }

    private static Exact of(Fraction fraction) {
        return fraction.shortDecimal().map(Exact::of).orElseGet(() -> new Exact(0, 0, fraction));
    }

    public static Exact sum(Iterable<Exact> terms) {
        Exact sum = ZERO;
        for (Exact term : terms) {
            sum = sum.plus(term);
        }
        return sum;
    }

    public Exact plus(Exact other) {
        if (fraction == null && other.fraction == null) {
            if (other.digits == 0) {
                return this;
            }
            int common = Math.max(scale, other.scale);
            long left = digitsAt(common);
            long right = other.digitsAt(common);
            if (left != OVERFLOW && right != OVERFLOW) {
                return of(left + right, common);
            }
        }
        return of(asFraction().plus(other.asFraction()));
    }

    public Exact minus(Exact other) {
        return plus(other.negate());
    }

    public Exact times(Exact other) {
        if (fraction == null && other.fraction == null) {
            long product = multiply(digits, other.digits);
            if (product != OVERFLOW) {
                return of(product, scale + other.scale);
            }
        }
        return of(asFraction().times(other.asFraction()));
    }

    public Exact times(long factor) {
        return times(of(factor));
    }

    /** The exact quotient. Dividing by zero throws {@link ArithmeticException}. */
    public Exact over(Exact divisor) {
        if (fraction == null && divisor.fraction == null && divisor.digits != 0) {
            int common = Math.max(scale, divisor.scale);
            long top = digitsAt(common);
            long bottom = divisor.digitsAt(common);
            if (top != OVERFLOW && bottom != OVERFLOW) {
                return ratio(top, bottom);
            }
        }
        return of(asFraction().over(divisor.asFraction()));
    }

    public Exact over(long divisor) {
        return over(of(divisor));
    }

    public Exact negate() {
        return fraction == null ? of(-digits, scale) : new Exact(0, 0, fraction.negate());
    }

    public Exact abs() {
        return isNegative() ? negate() : this;
    }

    public Exact min(Exact other) {
        return atMost(other) ? this : other;
    }

    public Exact max(Exact other) {
        return atLeast(other) ? this : other;
    }

    /** max(0, this). */
    public Exact positivePart() {
        return isNegative() ? ZERO : this;
    }

    public int signum() {
        return fraction == null ? Long.signum(digits) : fraction.numerator().signum();
    }

    public boolean isZero() {
        return signum() == 0;
    }

    public boolean isPositive() {
        return signum() > 0;
    }

    public boolean isNegative() {
        return signum() < 0;
    }

    public boolean above(Exact other) {
        return compareTo(other) > 0;
    }

    public boolean below(Exact other) {
        return compareTo(other) < 0;
    }

    public boolean atLeast(Exact other) {
        return compareTo(other) >= 0;
    }

    public boolean atMost(Exact other) {
        return compareTo(other) <= 0;
    }

    /** Rounded half away from zero. */
    public BigDecimal round(int places) {
        return fraction == null
                ? BigDecimal.valueOf(digits, scale).setScale(places, RoundingMode.HALF_UP)
                : fraction.round(places);
    }

    /** Whether this is {@link #digits} × 10<sup>−{@link #scale}</sup>, which lets bulk writers skip BigDecimal. */
    public boolean isShort() {
        return fraction == null;
    }

    /** Meaningful only if this {@link #isShort}. It may end in zeros. */
    public long digits() {
        return digits;
    }

    /** From 0 to 18. Meaningful only if this {@link #isShort}. */
    public int scale() {
        return scale;
    }

    /** Whether this can be written as a decimal: 1/4 can, 1/3 cannot. */
    public boolean terminates() {
        return fraction == null || fraction.terminates();
    }

    /** This as a decimal with no trailing zeros. Throws {@link ArithmeticException} unless it {@link #terminates}. */
    @JsonValue
    public BigDecimal toDecimal() {
        if (fraction != null) {
            return fraction.toDecimal();
        }
        long shortened = digits;
        int places = scale;
        while (places > 0 && shortened % 10 == 0) {
            shortened /= 10;
            places--;
        }
        return BigDecimal.valueOf(shortened, places);
    }

    /** For people: in full where it terminates, else six places and an ellipsis. */
    public String display() {
        return terminates() ? toString() : round(6).toPlainString() + "…";
    }

    @Override
    public int compareTo(Exact other) {
        if (fraction == null && other.fraction == null) {
            int common = Math.max(scale, other.scale);
            long left = digitsAt(common);
            long right = other.digitsAt(common);
            if (left != OVERFLOW && right != OVERFLOW) {
                return Long.compare(left, right);
            }
        }
        return minus(other).signum();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Exact that && compareTo(that) == 0;
    }

    @Override
    public int hashCode() {
        return asFraction().hashCode();
    }

    /** Lossless: a plain decimal, or a fraction such as {@code 100/3}. */
    @Override
    public String toString() {
        return terminates() ? toDecimal().toPlainString() : asFraction().toString();
    }

    private Fraction asFraction() {
        return fraction != null ? fraction : Fraction.of(BigDecimal.valueOf(digits, scale));
    }

    private long digitsAt(int widerScale) {
        return widerScale == scale ? digits : multiply(digits, TENS[widerScale - scale]);
    }

    /** A quotient in {@code long} arithmetic, which is many times faster than that of {@link Fraction}. */
    private static Exact ratio(long top, long bottom) {
        long common = gcd(Math.abs(top), Math.abs(bottom)) * Long.signum(bottom);
        long numerator = top / common;
        long denominator = bottom / common;
        if (TENS[MAX_SCALE] % denominator != 0) {
            return new Exact(0, 0, new Fraction(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator)));
        }
        int places = 0;
        while (TENS[places] % denominator != 0) {
            places++;
        }
        return of(numerator).times(of(TENS[places] / denominator, places));
    }

    private static long gcd(long left, long right) {
        return right == 0 ? left : gcd(right, left % right);
    }

    private static long multiply(long left, long right) {
        long low = left * right;
        return Math.multiplyHigh(left, right) == (low >> 63) && fits(low) ? low : OVERFLOW;
    }

    private static boolean fits(long digits) {
        return digits > -LIMIT && digits < LIMIT;
    }
}
