package io.busbar.kernel.time;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;

/** Eastern Prevailing Time, in which PJM counts its days and deadlines. */
public final class Eastern {
    public static final ZoneId ZONE = ZoneId.of("America/New_York");
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mmXXX");

    private Eastern() {}

    public static LocalDate dateOf(Instant instant) {
        return LocalDate.ofInstant(instant, ZONE);
    }

    public static Instant midnight(LocalDate date) {
        return date.atStartOfDay(ZONE).toInstant();
    }

    /** As {@code 2025-11-02T01:00-04:00}; the offset tells the autumn's two 01:00 hours apart. */
    public static String format(Instant instant) {
        ZonedDateTime local = instant.atZone(ZONE);
        return local.getSecond() == 0 && local.getNano() == 0
                ? STAMP.format(local)
                : DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(local);
    }
}
