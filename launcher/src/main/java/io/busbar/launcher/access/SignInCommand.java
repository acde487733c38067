package io.busbar.launcher.access;

import io.busbar.launcher.Busbar;
import io.busbar.launcher.Exit;
import io.busbar.launcher.Failure;
import io.busbar.launcher.client.Client;
import io.busbar.launcher.client.Route;
import io.busbar.launcher.command.Subcommand;
import io.busbar.platform.Service;
import io.busbar.platform.access.browser.SignInLink;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

@Command(name = "sign-in", description = "Print a link that signs a browser in to the running server, once.")
public final class SignInCommand extends Subcommand {

    /** An address that signs one browser in as the client's user, within ten minutes, and leads to {@code next}. */
    public static String link(Client client, @Nullable String next) {
        Route links = Route.of(Service.SETTLEMENT, "sign-in-links").with("next", next);
        return client.url() + client.post(links, Map.of(), SignInLink.class).path();
    }

    @Override
    public Integer call() throws IOException {
        Client client = client();
        if (target().started().isPresent()) {
            throw Failure.refused("no server is running on %s; start one with: %s serve"
                    .formatted(target().dataPath(), Busbar.command()));
        }
        terminal().print(link(client, null));
        return Exit.DONE;
    }
}
