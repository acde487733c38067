package io.busbar.kernel.series;

/**
 * One thing that has a value in each interval, such as {@code meter:M1} or {@code award}.
 *
 * @param <T> its kind of value
 * @param shaped whether an hourly value is shaped, and so differs from twelve equal five-minute values
 */
public record Series<T>(String name, Class<T> type, boolean shaped) {
    public Series(String name, Class<T> type) {
        this(name, type, false);
    }
}
