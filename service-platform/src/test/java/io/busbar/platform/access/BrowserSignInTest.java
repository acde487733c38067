package io.busbar.platform.access;

import static org.assertj.core.api.Assertions.assertThat;

import io.busbar.platform.access.browser.Sessions;
import io.busbar.platform.log.EventLog;
import io.busbar.platform.testing.Api;
import io.busbar.platform.testing.RunningService;
import io.busbar.platform.testing.ToyService;
import io.busbar.platform.testing.Visitor;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;

class BrowserSignInTest {

    private static final String PREFIX = "/settlement";
    private static final String ME = "/settlement/api/v1/me";
    private static final String LINKS = "/settlement/api/v1/sign-in-links";

    private final RunningService service = RunningService.shared(ToyService.class);
    private final Api administrator = service.api();
    private final Visitor browser = new Visitor(administrator.baseUrl());

    @Test
    void aPageLeadsToTheSignInAndBack() {
        String signIn = browser.get("/settlement/page?month=2026-02").header("Location");
        assertThat(signIn).isEqualTo("/settlement/sign-in?next=%2Fsettlement%2Fpage%3Fmonth%3D2026-02");

        Api.Answer page = browser.get(signIn);
        assertThat(page.body())
                .contains("value=\"/settlement/page?month=2026-02\"")
                .doesNotContain("company account");
        assertThat(page.header("Content-Security-Policy"))
                .startsWith("default-src 'self'")
                .doesNotContain("unsafe");
        assertThat(browser.get("/settlement/assets/console.css").status()).isEqualTo(200);

        Api.Answer signedIn =
                browser.post("/settlement/sign-in", Map.of("token", RunningService.TOKEN, "next", "/settlement/page"));
        assertThat(signedIn.header("Location")).isEqualTo("/settlement/page");
        assertThat(signedIn.header("Set-Cookie")).contains("HttpOnly", "SameSite=Lax", "Max-Age=43", "Path=/;");
        assertThat(browser.get(ME).body()).contains("administrator");
        assertThat(browser.cookies()).containsOnlyKeys(Sessions.COOKIE);
    }

    @Test
    void htmxIsToldToLeaveThePage() {
        Api.Answer answer = browser.get("/settlement/fragment", "HX-Request", "true");

        assertThat(answer.status()).isEqualTo(401);
        assertThat(answer.header("HX-Redirect")).isEqualTo("/settlement/sign-in");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://elsewhere.invalid/",
                "//elsewhere.invalid",
                "/\\elsewhere.invalid",
                "/\t/elsewhere.invalid"
            })
    void signingInNeverLeadsToAnotherSite(String next) {
        assertThat(browser.post("/settlement/sign-in", Map.of("token", RunningService.TOKEN, "next", next))
                        .header("Location"))
                .isEqualTo("/settlement/");
    }

    @Test
    void aWrongTokenOrAnotherSitesFormSignsNobodyIn() {
        assertThat(browser.get(browser.signIn(PREFIX, "wrong").header("Location"))
                        .body())
                .contains("unknown, revoked or expired");
        for (String[] origin :
                new String[][] {{"Sec-Fetch-Site", "same-site"}, {"Origin", "https://elsewhere.invalid"}}) {
            assertThat(browser.send("POST", "/settlement/sign-in?token=" + RunningService.TOKEN, "", origin)
                            .status())
                    .isEqualTo(403);
        }
        assertThat(browser.cookies()).isEmpty();
    }

    @Test
    void aChangeByCookieNeedsThatSignInsCsrfToken() {
        Visitor other = new Visitor(administrator.baseUrl());
        other.signIn(PREFIX, RunningService.TOKEN);
        browser.signIn(PREFIX, RunningService.TOKEN);

        assertThat(browser.send("POST", LINKS, "").status()).isEqualTo(403);
        assertThat(browser.send("POST", LINKS, "", "X-CSRF-Token", other.csrfToken(PREFIX))
                        .status())
                .isEqualTo(403);
        browser.send("POST", LINKS, "", "X-CSRF-Token", browser.csrfToken(PREFIX))
                .ok();

        assertThat(browser.post("/settlement/sign-out", Map.of()).status()).isEqualTo(403);
        browser.post("/settlement/sign-out", Map.of("_csrf", browser.csrfToken(PREFIX)));
        assertThat(browser.get(ME).status()).isEqualTo(401);
    }

    @Test
    void anAlteredOrExpiredCookieIsNoSignIn() {
        browser.signIn(PREFIX, RunningService.TOKEN);
        browser.cookies().compute(Sessions.COOKIE, (name, value) -> "9" + value);
        assertThat(browser.get(ME).status()).isEqualTo(401);

        MockHttpServletResponse response = new MockHttpServletResponse();
        service.bean(Sessions.class)
                .open(
                        new Identity(Caller.ADMINISTRATOR, null, Instant.now().minusSeconds(1)),
                        new MockHttpServletRequest(),
                        response);
        browser.cookies()
                .put(Sessions.COOKIE, response.getCookie(Sessions.COOKIE).getValue());
        assertThat(browser.get(ME).status()).isEqualTo(401);
    }

    @Test
    void revokingATokenSignsItsBrowsersOut() {
        browser.signIn(PREFIX, administrator.as("in-a-browser", "viewer", "*").token());
        browser.get(ME).ok();

        administrator
                .send("DELETE", "/settlement/api/v1/tokens/in-a-browser", new byte[0])
                .ok();

        assertThat(browser.get(ME).status()).isEqualTo(401);
    }

    @Test
    void aLinkSignsInOnceAndAddsNoEvent() {
        long head = service.bean(EventLog.class).head();
        String link = administrator
                .post(LINKS + "?next=/settlement/page", "")
                .ok()
                .get("path")
                .asString();

        assertThat(browser.get(link).header("Location")).isEqualTo("/settlement/page");
        browser.get(ME).ok();
        assertThat(new Visitor(administrator.baseUrl()).get(link).header("Location"))
                .contains("notice=used-link");
        assertThat(service.bean(EventLog.class).head()).isEqualTo(head);
    }

    @Test
    void anOldLinkSignsNobodyIn() {
        String link = administrator.post(LINKS, "").ok().get("path").asString();
        service.bean(JdbcTemplate.class)
                .update("update settlement.sign_in_link set expires_at = expires_at - interval '11 min'");

        assertThat(browser.get(link).header("Location")).contains("notice=used-link");
    }
}
