package io.busbar.platform.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.busbar.platform.testing.Api;
import io.busbar.platform.testing.RunningService;
import io.busbar.platform.testing.ToyService;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.core.JdbcTemplate;

class TokensTest {

    private static final String TOKENS = "/settlement/api/v1/tokens";
    private static final String ME = "/settlement/api/v1/me";

    private final RunningService service = RunningService.shared(ToyService.class);
    private final Api administrator = service.api();

    @Test
    void aTokenCarriesItsNameRolesAndOwnersAndIsStoredOnlyAsAHash() {
        Api analyst = administrator.as("hashed", "analyst", "Example Power");

        assertThat(analyst.get(ME).body())
                .contains("\"hashed\"", "[\"analyst\"]", "[\"Example Power\"]", "settle")
                .doesNotContain("administer");
        assertThat(service.bean(JdbcTemplate.class)
                        .queryForObject("select string_agg(payload || metadata, '') from log.event", String.class))
                .contains(Secrets.hash(analyst.token()))
                .doesNotContain(analyst.token());
        assertThat(administrator.get(TOKENS).body()).contains("hashed").doesNotContain(Secrets.hash(analyst.token()));
        assertThat(new Api(analyst.baseUrl(), Secrets.hash(analyst.token()))
                        .get(ME)
                        .status())
                .isEqualTo(401);
    }

    @Test
    void aRevokedTokenFailsAtOnceAndStaysDeadWhenItsNameIsUsedAgain() {
        Api first = administrator.as("rotated", "viewer", "*");
        assertThat(administrator
                        .post(TOKENS, request("rotated", "viewer", "\"*\""))
                        .body())
                .contains("revoke it first");

        administrator.send("DELETE", TOKENS + "/rotated", new byte[0]).ok();
        assertThat(first.get(ME).status()).isEqualTo(401);

        administrator.as("rotated", "viewer", "*").get(ME).ok();
        assertThat(first.get(ME).status()).isEqualTo(401);
        assertThat(administrator
                        .send("DELETE", TOKENS + "/never-made", new byte[0])
                        .status())
                .isEqualTo(404);
    }

    @Test
    void aTokenEndsWhenItExpires() {
        String token = administrator
                .post(TOKENS, """
                {"name": "brief", "roles": ["viewer"], "owners": [], "expires": "%s"}""".formatted(Instant.now().plusSeconds(2)))
                .ok()
                .get("token")
                .asString();

        await().until(() -> service.api(token).get(ME).status() == 401);
        assertThat(administrator.get(TOKENS).body()).contains("expired");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            administrator | viewer        | "*"      | built-in
            oidc:someone  | viewer        | "*"      | lower-case
            mixed         | viewer        | "*", "A" | stand alone
            narrow        | administrator | "A"      | every owner
            """)
    void aTokenThatWouldMisleadIsRefused(String name, String role, String owners, String reason) {
        Api.Answer answer = administrator.post(TOKENS, request(name, role, owners));

        assertThat(answer.status()).isEqualTo(422);
        assertThat(answer.body()).contains(reason);
    }

    @Test
    void theApiAnswersNobodyWithAProblemDocument() {
        Api.Answer answer = service.api(null).get(ME);

        assertThat(answer.status()).isEqualTo(401);
        assertThat(answer.header("Content-Type")).isEqualTo("application/problem+json");
        assertThat(answer.header("WWW-Authenticate")).isEqualTo("Bearer");
        assertThat(answer.json().get("type").asString()).isEqualTo("urn:busbar:problem:not-signed-in");
    }

    @Test
    void aPrefixThatTheProcessDoesNotHostIsNotFound() {
        assertThat(administrator.get("/dispatch/api/v1/me").status()).isEqualTo(404);
        assertThat(service.api(null).get("/dispatch/sign-in").status()).isEqualTo(404);
    }

    private static String request(String name, String role, String owners) {
        return "{\"name\": \"%s\", \"roles\": [\"%s\"], \"owners\": [%s]}".formatted(name, role, owners);
    }
}
