package io.busbar.launcher.access;

import static org.assertj.core.api.Assertions.assertThat;

import io.busbar.dispatch.DispatchService;
import io.busbar.launcher.Exit;
import io.busbar.launcher.testing.Cli;
import io.busbar.launcher.testing.Ran;
import io.busbar.platform.Service;
import io.busbar.platform.testing.RunningService;
import io.busbar.platform.testing.Visitor;
import io.busbar.registration.RegistrationService;
import io.busbar.settlement.SettlementService;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TokenCommandTest {

    private final Cli cli =
            new Cli(RunningService.shared(RegistrationService.class, DispatchService.class, SettlementService.class));

    @Test
    void aTokenWorksFromItsCreationToItsRevocation() {
        String token = cli.run(
                        "token",
                        "create",
                        "on-call",
                        "--role",
                        "viewer,auditor",
                        "--owner",
                        "Example Power, LLC",
                        "--days",
                        "30")
                .ok()
                .strip();
        Object[] asBearer = {"--server", cli.services().api().baseUrl(), "--token", token, "token", "list"};

        assertThat(cli.run("token", "list").ok())
                .containsPattern("on-call +active +viewer, auditor +Example Power, LLC")
                .doesNotContain(token);
        assertThat(Cli.offline(asBearer).err()).contains("no role with the permission 'administer'");
        assertThat(cli.run("token", "revoke", "on-call").ok()).contains("is revoked");
        assertThat(Cli.offline(asBearer).err()).contains("does not accept the token");
    }

    @Test
    void whoseResourcesATokenSeesIsNeverLeftToADefault() {
        Ran ran = cli.run("token", "create", "vague", "--role", "viewer");

        assertThat(ran.status()).isEqualTo(Exit.REFUSED);
        assertThat(ran.err()).contains("--all-owners");
    }

    @Test
    void theSignInLinkHoldsForAllThreeServices() {
        Visitor browser = new Visitor(cli.services().api().baseUrl());

        browser.get(cli.run("sign-in")
                .ok()
                .strip()
                .substring(cli.services().api().baseUrl().length()));

        Stream.of(Service.values())
                .forEach(service -> browser.get(service.api() + "/me").ok());
    }
}
