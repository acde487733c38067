package io.busbar.launcher.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** The seeded fault test. {@code -Dfaults.rounds} and {@code -Dfaults.seed} give its long form. */
@EnabledOnOs(OS.LINUX)
class FaultsIT {
    private static final int ROUNDS = Integer.getInteger("faults.rounds", 3);
    private static final long SEED = Long.getLong("faults.seed", 1);

    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    Path folder;

    @Test
    void losesNothingAndRepeatsNothingWhateverFails() throws IOException {
        Campaign campaign = new Campaign(Launch.in(folder), SEED);

        campaign.play(ROUNDS);

        assertThat(campaign.failures).as("with seed %d", SEED).isEmpty();
        assertThat(campaign.tally.of(Tally.MID_WORK)).as(Tally.MID_WORK).isGreaterThan(ROUNDS / 2);
    }
}
