package io.busbar.platform.projection;

import java.util.Map;
import java.util.TreeMap;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.stereotype.Component;

/** Health is down while any projection is stuck, and shows how far each one lags. */
@Component("projectionsHealthIndicator")
class ProjectionHealth implements HealthIndicator {
    private final Projections projections;

    ProjectionHealth(Projections projections) {
        this.projections = projections;
    }

    @Override
    public Health health() {
        Health.Builder health = Health.up();
        for (Projection projection : projections.all()) {
            ProjectionStatus status = projections.status(projection);
            Map<String, Object> detail = new TreeMap<>(Map.of("position", status.position(), "lag", status.lag()));
            if (status.fault() != null) {
                detail.put("fault", status.fault());
                health.down();
            }
            health.withDetail(status.service().keyword() + "." + status.name(), detail);
        }
        return health.build();
    }
}
