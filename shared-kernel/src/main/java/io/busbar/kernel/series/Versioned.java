package io.busbar.kernel.series;

/** A value whose publisher numbers its revisions: a higher version wins, whatever the order of arrival. */
public interface Versioned {
    int version();
}
