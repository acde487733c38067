package io.busbar.platform.intake.series;

import io.busbar.kernel.value.Exact;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Numbers of variable length, taken in the order in which they were put. */
public final class Packed {
    private static final int LONGEST = 10;
    private static final int ABSENT = -1;
    private static final int WIDE = -2;

    private byte[] bytes;
    private int size;
    private int at;

    Packed() {
        this.bytes = new byte[2 * LONGEST];
    }

    Packed(byte[] bytes) {
        this.bytes = bytes;
        this.size = bytes.length;
    }

    public void put(long value) {
        if (size + LONGEST > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * bytes.length);
        }
        long rest = (value << 1) ^ (value >> 63);
        while ((rest & ~0x7FL) != 0) {
            bytes[size++] = (byte) (rest | 0x80);
            rest >>>= 7;
        }
        bytes[size++] = (byte) rest;
    }

    public long take() {
        long value = 0;
        int shift = 0;
        byte next;
        do {
            next = bytes[at++];
            value |= (next & 0x7FL) << shift;
            shift += 7;
        } while (next < 0);
        return (value >>> 1) ^ -(value & 1);
    }

    public void putNumber(@Nullable Exact number) {
        if (number == null) {
            put(ABSENT);
            return;
        }
        if (number.isShort()) {
            put(number.scale());
            put(number.digits());
            return;
        }
        BigDecimal decimal = number.toDecimal();
        byte[] digits = decimal.unscaledValue().toByteArray();
        put(WIDE);
        put(decimal.scale());
        put(digits.length);
        for (byte digit : digits) {
            put(digit);
        }
    }

    public @Nullable Exact takeNumber() {
        int scale = (int) take();
        if (scale != WIDE) {
            return scale == ABSENT ? null : Exact.of(take(), scale);
        }
        int wideScale = (int) take();
        byte[] digits = new byte[(int) take()];
        for (int index = 0; index < digits.length; index++) {
            digits[index] = (byte) take();
        }
        return Exact.of(new BigDecimal(new BigInteger(digits), wideScale));
    }

    int size() {
        return size;
    }

    void rewind() {
        at = 0;
    }

    boolean hasMore() {
        return at < size;
    }

    ByteBuffer content() {
        return ByteBuffer.wrap(bytes, 0, size);
    }
}
