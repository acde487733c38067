package io.busbar.platform.imports;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.busbar.platform.access.Caller;
import io.busbar.platform.imports.ImportProgress.Stage;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The progress of this process's recent imports. Each user sees only their own. */
@Component
public class ProgressBoard {
    private final Cache<List<String>, ImportProgress> recent = Caffeine.newBuilder()
            .maximumSize(10_000)
            .expireAfterWrite(Duration.ofMinutes(30))
            .build();

    /** Takes one import's progress. */
    @FunctionalInterface
    interface Gauge {
        void show(Stage stage, long done, long total);
    }

    public Optional<ImportProgress> of(Caller caller, String id) {
        return Optional.ofNullable(recent.getIfPresent(List.of(caller.name(), id)));
    }

    /** Runs an import, and marks how it ended. */
    <T> T watch(Caller caller, @Nullable String id, Function<Gauge, T> work) {
        Gauge gauge = (stage, done, total) -> {
            if (id != null) {
                recent.put(List.of(caller.name(), id), ImportProgress.of(stage, done, total));
            }
        };
        Stage end = Stage.FAILED;
        try {
            T result = work.apply(gauge);
            end = Stage.DONE;
            return result;
        } finally {
            gauge.show(end, 0, -1);
        }
    }
}
