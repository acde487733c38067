package io.busbar.launcher.faults;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.slf4j.LoggerFactory;

/** Plays rounds. A data folder is carried through many, and one that fails a round is left as it is, to be studied. */
final class Campaign {
    private static final int ROUNDS_PER_FOLDER = 40;

    final Tally tally = new Tally();
    final List<String> failures = new ArrayList<>();

    private final Launch launch;
    private final long seed;
    private int next;

    Campaign(Launch launch, long seed) {
        this.launch = launch;
        this.seed = seed;
    }

    void play(int rounds) {
        while (next < rounds) {
            Path data = launch.folder().resolve("from-round-" + (next + 1));
            int first = next;
            try (Server server = new Server(launch, data)) {
                server.up()
                        .api()
                        .upload("/registration/api/v1/imports", Market.FACILITIES.getBytes(UTF_8))
                        .ok();
                // Shows that the expectation is what an undisturbed run gives.
                new Round(server, new Market(0), new Random(seed), new Tally()).play(Fault.NONE);
                while (next < Math.min(rounds, first + ROUNDS_PER_FOLDER)) {
                    playNext(server, new Market(next - first + 1));
                }
            } catch (AssertionError | IOException | RuntimeException e) {
                failures.add("round %d (%s) in %s: %s".formatted(next + 1, Fault.of(next, seed), data, e));
                report(failures.get(failures.size() - 1));
                next++;
            }
        }
        report(tally);
    }

    private void playNext(Server server, Market market) throws IOException {
        Fault fault = Fault.of(next, seed);
        // Nearby seeds would give Random nearly the same first numbers.
        new Round(server, market, new Random(new SplittableRandom(seed + next).nextLong()), tally).play(fault);
        tally.add("rounds passed with " + fault, 1);
        report("round %d passed: %s".formatted(++next, fault));
    }

    private static void report(Object progress) {
        LoggerFactory.getLogger(Campaign.class).warn("{}", progress);
    }
}
