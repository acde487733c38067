package io.busbar.platform.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.busbar.kernel.rule.Problem;
import io.busbar.kernel.rule.Refusal;
import io.busbar.platform.log.Sha256;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Optional;

/** Secrets of 256 random bits. They cannot be guessed, so a plain hash is enough to store one by. */
public final class Secrets {

    private static final int SHORTEST = 32;
    private static final SecureRandom RANDOM = new SecureRandom();

    private Secrets() {}

    public static String generate() {
        byte[] bits = new byte[32];
        RANDOM.nextBytes(bits);
        return HexFormat.of().formatHex(bits);
    }

    public static String hash(String secret) {
        return Sha256.of(secret.getBytes(UTF_8));
    }

    /** A secret from the settings, if one was given. A short one stops the start. */
    public static Optional<String> configured(String variable, String value) {
        if (!value.isEmpty() && value.length() < SHORTEST) {
            throw Refusal.of(Problem.of(
                    "setting",
                    "%s must have at least %d characters; make one with: openssl rand -hex 32"
                            .formatted(variable, SHORTEST)));
        }
        return Optional.of(value).filter(given -> !given.isEmpty());
    }
}
