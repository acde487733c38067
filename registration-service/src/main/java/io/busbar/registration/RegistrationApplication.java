package io.busbar.registration;

import io.busbar.platform.operations.Standalone;

/** Runs the registration service as a process of its own. */
public final class RegistrationApplication {
    private RegistrationApplication() {}

    public static void main(String[] arguments) {
        Standalone.run(RegistrationService.class, arguments);
    }
}
