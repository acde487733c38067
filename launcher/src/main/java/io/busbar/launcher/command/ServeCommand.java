package io.busbar.launcher.command;

import io.busbar.launcher.Busbar;
import io.busbar.launcher.Exit;
import io.busbar.launcher.Failure;
import io.busbar.launcher.access.SignInCommand;
import io.busbar.launcher.client.Client;
import io.busbar.launcher.local.DataFolder;
import io.busbar.launcher.local.LocalServer;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "serve", description = "Run all three services on one port until stopped.")
public final class ServeCommand extends Subcommand {
    @Option(names = "--port", paramLabel = "N", description = "Default: 8080. 0 takes any that is free.")
    private int port = 8080;

    @Option(names = "--address", paramLabel = "ADDRESS", description = "Where to listen. Default: 127.0.0.1.")
    private String address = "127.0.0.1";

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (port < 0 || port > 65535) {
            throw Failure.refused("--port must be from 0 to 65535");
        }
        Client client = target().client(terminal(), address, port);
        LocalServer server =
                target().started().orElseThrow(() -> Failure.refused("a server is already running at " + client.url()));
        server.announce();
        DataFolder folder = DataFolder.open(target().dataPath());
        terminal().say("Busbar is serving at %s. Ctrl-C stops it.".formatted(server.url()));
        terminal().say("The administrator's token is in " + folder.administratorTokenFile());
        terminal().say("The server's log is " + folder.logFile());
        // A link is a credential, so it is shown to a person and never written to a service's log.
        terminal()
                .say(
                        terminal().interactive()
                                ? "Open the console: " + SignInCommand.link(client, null)
                                : "For a link to the console: %s --data %s sign-in"
                                        .formatted(Busbar.command(), target().dataPath()));
        server.serveUntilStopped();
        return Exit.DONE;
    }
}
