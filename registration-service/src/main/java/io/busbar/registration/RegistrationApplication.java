package io.busbar.registration;

import io.busbar.platform.Platform;

/** Runs the registration service as a process of its own. */
public final class RegistrationApplication {
    private RegistrationApplication() {}

    public static void main(String[] arguments) {
        Platform.hosting(RegistrationService.class).run(arguments);
    }
}
