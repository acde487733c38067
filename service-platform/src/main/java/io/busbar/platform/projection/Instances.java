package io.busbar.platform.projection;

import static java.util.Objects.requireNonNull;

import io.busbar.platform.Service;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/**
 * Counts the live processes of each service. Axon lets the first processor claim every segment and keep them, so each
 * is held to its share; when one stops beating, the others' shares grow and they claim what it left.
 */
@Component
public class Instances {

    private final JdbcTemplate jdbc;
    private final String self;
    private final Map<Service, Integer> alive = new ConcurrentHashMap<>();

    /** A process that keeps its node id across restarts gets its segments back at once after a crash. */
    Instances(JdbcTemplate jdbc, @Value("${busbar.node-id:${random.uuid}}") String self) {
        this.jdbc = jdbc;
        this.self = self;
    }

    public String self() {
        return self;
    }

    int shareOf(Projection projection) {
        int sharers = alive.getOrDefault(projection.service(), 1);
        return (projection.segments() + sharers - 1) / sharers;
    }

    /** Lets the others take over at once, and clears away those long dead. */
    void leave() {
        try {
            alive.keySet()
                    .forEach(service -> jdbc.update(
                            "delete from %s.instance where node = ? or seen_at < now() - interval '1 day'"
                                    .formatted(service.keyword()),
                            self));
        } catch (DataAccessException e) {
            LoggerFactory.getLogger(Instances.class)
                    .warn("Cannot sign off; the others will notice: {}", e.getMessage());
        }
    }

    void beat(Service service) {
        Integer others = jdbc.queryForObject("""
                with beat as (insert into @.instance values (?, now()) on conflict (node) do update set seen_at = now())
                select count(*) from @.instance where node <> ? and seen_at > now() - interval '5 seconds'""".replace("@", service.keyword()), Integer.class, self, self);
        alive.put(service, requireNonNull(others) + 1);
    }
}
