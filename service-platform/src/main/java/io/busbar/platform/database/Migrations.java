package io.busbar.platform.database;

import io.busbar.kernel.rule.Problem;
import io.busbar.kernel.rule.Refusal;
import io.busbar.platform.ServiceDefinition;
import java.util.Arrays;
import java.util.List;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfoService;
import org.flywaydb.core.api.MigrationState;
import org.springframework.stereotype.Component;

/** Brings the log's schema, and that of each hosted service, up to date. Beans that use tables depend on this one. */
@Component
public class Migrations {
    Migrations(DataSource database, List<ServiceDefinition> hosted) {
        migrate(database, "log", "db/log");
        for (ServiceDefinition definition : hosted) {
            String schema = definition.service().keyword();
            migrate(database, schema, "db/service", "db/" + schema);
        }
    }

    private static void migrate(DataSource database, String schema, String... locations) {
        Flyway flyway = Flyway.configure()
                .dataSource(database)
                .schemas(schema)
                .locations(locations)
                .load();
        MigrationInfoService info = flyway.info();
        if (Arrays.stream(info.all()).anyMatch(step -> step.getState() == MigrationState.FUTURE_SUCCESS)) {
            throw Refusal.of(
                    Problem.of(
                            "data-version",
                            "this data was written by a newer release of Busbar and is left as it is; open it with that release"));
        }
        if (info.pending().length > 0) {
            flyway.migrate();
        }
    }
}
