package io.busbar.platform.access.browser;

import static java.util.Objects.requireNonNull;

import io.busbar.platform.Service;
import io.busbar.platform.access.Identity;
import io.busbar.platform.access.Secrets;
import io.busbar.platform.json.Json;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** One-time codes, kept hashed in the schema of the service that gave them out, so that making one adds no event. */
@Component
class SignInLinks {

    private static final Duration LIFE = Duration.ofMinutes(10);

    private final JdbcTemplate jdbc;

    SignInLinks(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    SignInLink create(Service service, Identity identity, @Nullable String next) {
        String code = Secrets.generate();
        Instant expires =
                requireNonNull(identity.endingBy(Instant.now().plus(LIFE)).expires());
        jdbc.update("delete from %s.sign_in_link where expires_at < now()".formatted(service.keyword()));
        jdbc.update(
                "insert into %s.sign_in_link values (?, ?, ?)".formatted(service.keyword()),
                Secrets.hash(code),
                Json.MAPPER.writeValueAsString(identity),
                expires.atOffset(ZoneOffset.UTC));
        String then = next == null ? "" : "&next=" + SignInPaths.escape(SignInPaths.destination(service, next));
        return new SignInLink(SignInPaths.page(service) + "/link?code=" + code + then, expires);
    }

    Optional<Identity> redeem(Service service, String code) {
        return jdbc
                .query(
                        "delete from %s.sign_in_link where code_sha256 = ? and expires_at > now() returning identity"
                                .formatted(service.keyword()),
                        (row, n) -> Json.MAPPER.readValue(row.getString(1), Identity.class),
                        Secrets.hash(code))
                .stream()
                .findFirst();
    }
}
