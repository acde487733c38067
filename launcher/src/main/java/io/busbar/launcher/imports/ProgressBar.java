package io.busbar.launcher.imports;

import io.busbar.launcher.Failure;
import io.busbar.launcher.client.Client;
import io.busbar.launcher.client.Route;
import io.busbar.launcher.terminal.Terminal;
import io.busbar.launcher.terminal.Words;
import io.busbar.platform.DaemonThreads;
import io.busbar.platform.imports.ImportProgress;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Shows on a terminal how far the server has come with an import, until it is closed. */
final class ProgressBar implements AutoCloseable {
    private static final int WIDTH = 24;

    private final Client client;
    private final Terminal terminal;
    private final Route route;
    private final String name;
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(DaemonThreads.named("progress"));

    @SuppressWarnings("FutureReturnValueIgnored") // A bar that fails only stops moving.
    ProgressBar(Client client, Terminal terminal, Route route, String name) {
        this.client = client;
        this.terminal = terminal;
        this.route = route;
        this.name = name;
        if (terminal.interactive()) {
            timer.scheduleWithFixedDelay(this::draw, 700, 300, TimeUnit.MILLISECONDS);
        }
    }

    static String describe(ImportProgress progress) {
        String stage = progress.stage().keyword();
        Long total = progress.total();
        if (total == null || total == 0) {
            return progress.stage() == ImportProgress.Stage.RECORDING
                    ? stage + " " + Words.count(progress.done(), "command")
                    : "%s %d MB".formatted(stage, progress.done() >> 20);
        }
        int percent = (int) Math.min(100, 100 * progress.done() / total);
        int filled = WIDTH * percent / 100;
        return "%-9s [%s%s] %3d%%".formatted(stage, "#".repeat(filled), ".".repeat(WIDTH - filled), percent);
    }

    @Override
    public synchronized void close() {
        timer.shutdown();
        terminal.progress("");
    }

    private synchronized void draw() {
        if (!timer.isShutdown()) {
            try {
                terminal.progress(describe(client.get(route, ImportProgress.class)) + "  " + name);
            } catch (Failure notYetKnown) {
                terminal.progress("sending  " + name);
            }
        }
    }
}
