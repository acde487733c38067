package io.busbar.platform.projection;

import io.busbar.platform.Unavailable;
import java.time.Duration;
import java.util.Optional;

/** One reader's patience with a projection. It lasts for as long as the projection keeps moving. */
final class ProgressWatch {
    private final RunningProjection followed;
    private final Duration patience;
    private long lastPosition = -1;
    private long lastMoved;

    ProgressWatch(RunningProjection followed, Duration patience) {
        this.followed = followed;
        this.patience = patience;
    }

    boolean reached(long target) {
        long position = followed.checkpoints().position();
        if (position >= target) {
            return true;
        }
        if (position != lastPosition) {
            lastPosition = position;
            lastMoved = System.nanoTime();
        }
        // Below its first line, a database's complaint quotes rows, which may be another owner's.
        Optional<String> fault =
                followed.faultAfter(position).flatMap(text -> text.lines().findFirst());
        if (fault.isPresent() || System.nanoTime() - lastMoved > patience.toNanos()) {
            Projection projection = followed.projection();
            throw new Unavailable("the %s service's projection '%s' is stuck %s"
                    .formatted(
                            projection.service().keyword(),
                            projection.name(),
                            fault.orElse("at event %d of %d".formatted(position, target))));
        }
        return false;
    }
}
