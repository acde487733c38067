package io.busbar.platform.log;

import java.time.Instant;

/** An event without its payload. */
public record LogEntry(long position, String eventId, String type, Instant recordedAt, EventMetadata metadata) {}
