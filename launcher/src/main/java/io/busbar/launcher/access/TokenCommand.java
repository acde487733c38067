package io.busbar.launcher.access;

import static java.util.Objects.requireNonNull;

import io.busbar.launcher.Exit;
import io.busbar.launcher.Failure;
import io.busbar.launcher.client.Route;
import io.busbar.launcher.command.Output;
import io.busbar.launcher.command.Subcommand;
import io.busbar.launcher.terminal.Table;
import io.busbar.platform.Service;
import io.busbar.platform.access.Caller;
import io.busbar.platform.access.Role;
import io.busbar.platform.access.token.NewToken;
import io.busbar.platform.access.token.TokenRequest;
import io.busbar.platform.access.token.TokenSummary;
import io.busbar.platform.command.Receipt;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "token",
        description = "Create, list and revoke named API tokens.",
        subcommands = {TokenCommand.Create.class, TokenCommand.ListAll.class, TokenCommand.Revoke.class})
public final class TokenCommand {

    private static final Route TOKENS = Route.of(Service.SETTLEMENT, "tokens");

    @Command(name = "create", description = "Make a token and print it. It is shown this once.")
    static final class Create extends Subcommand {

        @Parameters(paramLabel = "NAME", description = "What the audit trail will call its bearer.")
        private String name;

        @Option(
                names = "--role",
                paramLabel = "ROLE",
                required = true,
                split = ",",
                description = "viewer, trader, analyst, auditor or administrator. May be repeated.")
        private List<Role> roles;

        @Option(names = "--owner", paramLabel = "OWNER", description = "Whose resources it sees. May be repeated.")
        private List<String> owners = new ArrayList<>();

        @Option(names = "--all-owners", description = "It sees everyone's, and may record prices and rates.")
        private boolean allOwners;

        @Option(names = "--no-owners", description = "It sees only prices, rates, health and metrics.")
        private boolean noOwners;

        @Option(names = "--days", paramLabel = "N", description = "How long it lasts. Default: until revoked.")
        private @Nullable Integer days;

        @Override
        public Integer call() throws IOException {
            if (Stream.of(!owners.isEmpty(), allOwners, noOwners)
                            .filter(given -> given)
                            .count()
                    != 1) {
                throw Failure.refused("say whose resources it sees with one of --owner, --all-owners and --no-owners");
            }
            if (days != null && (days < 1 || days > 3660)) {
                throw Failure.refused("--days must be from 1 to 3660");
            }
            TokenRequest request = new TokenRequest(
                    name,
                    roles,
                    allOwners ? List.of(Caller.ALL_OWNERS) : owners,
                    days == null
                            ? null
                            : Instant.now().plus(Duration.ofDays(days)).truncatedTo(ChronoUnit.SECONDS));
            terminal()
                    .print(requireNonNull(
                            client().post(TOKENS, request, NewToken.class).token()));
            terminal().say("This is the token '%s'. Keep it now: Busbar stores only its hash.".formatted(name));
            return Exit.DONE;
        }
    }

    @Command(name = "list", description = "List the tokens, without their secrets.")
    static final class ListAll extends Subcommand {

        @Mixin
        private final Output output = new Output();

        @Override
        public Integer call() throws IOException {
            output.print(
                    terminal(),
                    client().list(TOKENS, TokenSummary.class),
                    tokens -> tokens.isEmpty() ? "No named tokens." : table(tokens));
            return Exit.DONE;
        }

        private static Table table(List<TokenSummary> tokens) {
            Table table = new Table("lllllll").heading("Name", "State", "Roles", "Owners", "Created", "By", "Expires");
            tokens.forEach(token -> table.row(
                    token.name(),
                    token.state(),
                    token.roles().stream().map(Role::keyword).collect(Collectors.joining(", ")),
                    String.join("; ", token.owners()),
                    token.createdAt().truncatedTo(ChronoUnit.SECONDS),
                    token.createdBy(),
                    token.expires()));
            return table;
        }
    }

    @Command(name = "revoke", description = "End a token at once, in every service and browser.")
    static final class Revoke extends Subcommand {

        @Parameters(paramLabel = "NAME")
        private String name;

        @Override
        public Integer call() throws IOException {
            Receipt receipt = client().delete(Route.of(Service.SETTLEMENT, "tokens", name), Receipt.class);
            terminal()
                    .print("The token '%s' %s."
                            .formatted(name, receipt.events() > 0 ? "is revoked" : "was revoked before"));
            return Exit.DONE;
        }
    }
}
