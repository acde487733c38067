package io.busbar.kernel.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Optional;

/** A ratio in lowest terms with a positive denominator: the slow, unbounded half of {@link Exact}. */
record Fraction(BigInteger numerator, BigInteger denominator) {
    private static final BigInteger FIVE = BigInteger.valueOf(5);
    private static final long TEN_TO_THE_18 = 1_000_000_000_000_000_000L;

    static Fraction of(BigDecimal decimal) {
        return reduced(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
    }

    private static Fraction reduced(BigInteger numerator, BigInteger denominator) {
        if (denominator.signum() == 0) {
            throw new ArithmeticException("division by zero");
        }
        BigInteger common = numerator.gcd(denominator);
        BigInteger divisor = denominator.signum() < 0 ? common.negate() : common;
        return new Fraction(numerator.divide(divisor), denominator.divide(divisor));
    }

    Fraction plus(Fraction other) {
        return reduced(
                numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
                denominator.multiply(other.denominator));
    }

    Fraction times(Fraction other) {
        return reduced(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
    }

    Fraction over(Fraction other) {
        return reduced(numerator.multiply(other.denominator), denominator.multiply(other.numerator));
    }

    Fraction negate() {
        return new Fraction(numerator.negate(), denominator);
    }

    BigDecimal round(int places) {
        return new BigDecimal(numerator).divide(new BigDecimal(denominator), places, RoundingMode.HALF_UP);
    }

    boolean terminates() {
        BigInteger rest = denominator.shiftRight(denominator.getLowestSetBit());
        while (rest.mod(FIVE).signum() == 0) {
            rest = rest.divide(FIVE);
        }
        return rest.equals(BigInteger.ONE);
    }

    BigDecimal toDecimal() {
        return new BigDecimal(numerator).divide(new BigDecimal(denominator));
    }

    /** This as a decimal of at most 18 places, if it is one. */
    Optional<BigDecimal> shortDecimal() {
        return denominator.bitLength() < Long.SIZE && TEN_TO_THE_18 % denominator.longValue() == 0
                ? Optional.of(toDecimal())
                : Optional.empty();
    }

    @Override
    public String toString() {
        return numerator + "/" + denominator;
    }
}
