package io.busbar.platform.intake.series;

import io.busbar.kernel.series.Versioned;

/** One value as a file gave it, cut to a day, whose intervals count from 0. */
record Given<T>(int first, int length, boolean hourly, T value, int line) {
    int version() {
        return value instanceof Versioned versioned ? versioned.version() : 0;
    }
}
