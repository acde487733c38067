package io.busbar.launcher.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.busbar.dispatch.DispatchService;
import io.busbar.launcher.Busbar;
import io.busbar.launcher.terminal.Terminal;
import io.busbar.platform.log.EventLog;
import io.busbar.platform.testing.RunningService;
import io.busbar.registration.RegistrationService;
import io.busbar.settlement.SettlementService;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.stream.Stream;

/** Runs commands in this process, against all three services. */
public record Cli(RunningService services) implements AutoCloseable {
    private static final Class<?>[] ALL = {RegistrationService.class, DispatchService.class, SettlementService.class};
    private static Cli demo;

    /** On an empty database. */
    public static Cli start() {
        return new Cli(RunningService.start(ALL));
    }

    /** One instance with the example fleet, for tests that only read. */
    public static synchronized Cli withExample() {
        if (demo == null) {
            demo = start();
            demo.run("demo").ok();
        }
        return demo;
    }

    public Ran run(Object... arguments) {
        return offline(Stream.concat(
                        Stream.of("--server", services.api().baseUrl(), "--token", RunningService.TOKEN),
                        Stream.of(arguments))
                .toArray());
    }

    /** Runs a command as given, with no server named. */
    public static Ran offline(Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Busbar.run(
                new Terminal(new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8), false),
                Stream.of(arguments).map(Object::toString).toArray(String[]::new));
        return new Ran(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    public long head() {
        return services.bean(EventLog.class).head();
    }

    @Override
    public void close() {
        services.close();
    }
}
