package io.busbar.kernel.event;

/** An event with its position in the log. */
public record Logged(long position, BusbarEvent event) {}
