package io.busbar.platform.intake.series;

import io.busbar.kernel.rule.Refusal;
import io.busbar.kernel.series.RunBuilder;
import io.busbar.kernel.time.OperatingDay;
import io.busbar.kernel.time.Span;
import io.busbar.platform.intake.FileProblems;
import io.busbar.platform.intake.Intake;
import io.busbar.platform.intake.format.Limits;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Gathers a file's values, in any order, into runs for each series and operating day.
 *
 * @param <K> names a series and its subject, such as a resource with a channel
 */
public final class DayCollector<K, T> {
    private static final int MEMORY_BYTES = 48 << 20;

    private final FileProblems problems;
    private final Codec<T> codec;
    private final int memoryBytes;
    private final Map<K, SortedMap<Integer, Bucket>> series = new LinkedHashMap<>();
    private final Map<K, Bucket> latest = new HashMap<>();
    private final NavigableMap<Long, OperatingDay> calendar = new TreeMap<>();
    private @Nullable SpillFile spill;
    private int buckets;
    private int midnights;
    private int bytesHeld;

    /** The values of one series on one day. */
    private static final class Bucket {
        final OperatingDay day;

        @Nullable
        Packed held;

        long spilled = SpillFile.NONE;
        int nextInterval;
        int values;
        boolean inOrder = true;

        Bucket(OperatingDay day) {
            this.day = day;
        }
    }

    DayCollector(FileProblems problems, Codec<T> codec, int memoryBytes) {
        this.problems = problems;
        this.codec = codec;
        this.memoryBytes = memoryBytes;
    }

    /** For values of which a file holds at most a few million. */
    public static <K, T> DayCollector<K, T> of(Intake file) {
        return of(file, Codec.onHeap());
    }

    /** For any number of values: what memory cannot hold waits on disk until the file is closed. */
    public static <K, T> DayCollector<K, T> of(Intake file, Codec<T> codec) {
        DayCollector<K, T> collector = new DayCollector<>(file.problems(), codec, MEMORY_BYTES);
        file.onClose(collector::close);
        return collector;
    }

    /** For values that came in a request, and so have no lines. */
    public static <K, T> DayCollector<K, T> inMemory() {
        return new DayCollector<>(new FileProblems(null), Codec.onHeap(), Integer.MAX_VALUE);
    }

    /** The span lies on five-minute marks, and may cover many days. */
    public void add(K key, Span span, T value, int line) {
        long from = span.start().getEpochSecond();
        long end = span.end().getEpochSecond();
        while (from < end) {
            Bucket bucket = bucket(key, from);
            long to = Math.min(end, bucket.day.span().end().getEpochSecond());
            if (++bucket.values > Limits.DAY_VALUES) {
                throw Refusal.of(Limits.passed("a file may give one series %,d values on one day", Limits.DAY_VALUES));
            }
            if (to < end && ++midnights > Limits.SERIES_DAYS) {
                throw tooManyDays();
            }
            int first = (int) (from - bucket.day.span().start().getEpochSecond()) / Span.INTERVAL_SECONDS;
            int length = (int) (to - from) / Span.INTERVAL_SECONDS;
            Packed held = bucket.held == null ? new Packed() : bucket.held;
            int before = held.size();
            held.put(first);
            held.put(span.onHours() ? -length : length);
            held.put(line);
            codec.write(value, held);
            bucket.held = held;
            bucket.inOrder &= first >= bucket.nextInterval;
            bucket.nextInterval = first + length;
            bytesHeld += held.size() - before + (before == 0 ? Long.SIZE : 0);
            from = to;
        }
        if (bytesHeld > memoryBytes) {
            spill();
        }
    }

    /**
     * Each series' days in order, unpacked one at a time as they are asked for. Call it after the last row.
     *
     * @throws Refusal at once, if the file has two different values for the same thing
     */
    public Iterable<DayValues<K, T>> days() {
        series.values().stream()
                .flatMap(ofSeries -> ofSeries.values().stream())
                .filter(bucket -> !bucket.inOrder)
                .takeWhile(bucket -> !problems.overflowing())
                .forEach(bucket -> Overlaps.settle(bucket.day, read(bucket), problems));
        problems.throwIfAny();
        return () -> series.entrySet().stream()
                .flatMap(entry -> entry.getValue().values().stream().map(bucket -> Map.entry(entry.getKey(), bucket)))
                .toList()
                .stream()
                .map(entry -> values(entry.getKey(), entry.getValue()))
                .iterator();
    }

    /** How many {@link #days} there are. */
    public int size() {
        return buckets;
    }

    void close() {
        try {
            if (spill != null) {
                spill.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private DayValues<K, T> values(K key, Bucket bucket) {
        List<Given<T>> values = bucket.inOrder ? read(bucket) : Overlaps.settle(bucket.day, read(bucket), problems);
        long midnight = bucket.day.span().start().getEpochSecond();
        RunBuilder<T> runs = new RunBuilder<>();
        int firstLine = Integer.MAX_VALUE;
        int lastLine = 0;
        for (Given<T> given : values) {
            long start = midnight + (long) given.first() * Span.INTERVAL_SECONDS;
            runs.add(start, given.length() * 5, given.hourly(), given.value(), given.line());
            firstLine = Math.min(firstLine, given.line());
            lastLine = Math.max(lastLine, given.line());
        }
        return new DayValues<>(key, bucket.day.date(), runs.build(), firstLine, lastLine);
    }

    private Bucket bucket(K key, long second) {
        Bucket last = latest.get(key);
        if (last != null && holds(last.day, second)) {
            return last;
        }
        Map.Entry<Long, OperatingDay> known = calendar.floorEntry(second);
        OperatingDay day = known != null && holds(known.getValue(), second)
                ? known.getValue()
                : OperatingDay.containing(Instant.ofEpochSecond(second));
        calendar.putIfAbsent(day.span().start().getEpochSecond(), day);
        Bucket bucket = series.computeIfAbsent(key, first -> new TreeMap<>())
                .computeIfAbsent((int) day.date().toEpochDay(), date -> newBucket(day));
        latest.put(key, bucket);
        return bucket;
    }

    private Bucket newBucket(OperatingDay day) {
        if (buckets == Limits.SERIES_DAYS) {
            throw tooManyDays();
        }
        buckets++;
        return new Bucket(day);
    }

    private static Refusal tooManyDays() {
        return Refusal.of(Limits.passed("a file may hold %,d days of nodes or channels; split it", Limits.SERIES_DAYS));
    }

    private static boolean holds(OperatingDay day, long second) {
        return second >= day.span().start().getEpochSecond()
                && second < day.span().end().getEpochSecond();
    }

    private List<Given<T>> read(Bucket bucket) {
        List<Packed> chunks;
        try {
            chunks = spill == null ? new ArrayList<>() : spill.read(bucket.spilled);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (bucket.held != null) {
            chunks.add(bucket.held);
        }
        List<Given<T>> values = new ArrayList<>();
        for (Packed chunk : chunks) {
            chunk.rewind();
            while (chunk.hasMore()) {
                int first = (int) chunk.take();
                int length = (int) chunk.take();
                int line = (int) chunk.take();
                values.add(new Given<>(first, Math.abs(length), length < 0, codec.read(chunk), line));
            }
        }
        return values;
    }

    private void spill() {
        try {
            SpillFile file = spill == null ? new SpillFile() : spill;
            spill = file;
            for (SortedMap<Integer, Bucket> ofSeries : series.values()) {
                for (Bucket bucket : ofSeries.values()) {
                    if (bucket.held != null) {
                        bucket.spilled = file.append(bucket.spilled, bucket.held);
                        bucket.held = null;
                    }
                }
            }
            bytesHeld = 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
