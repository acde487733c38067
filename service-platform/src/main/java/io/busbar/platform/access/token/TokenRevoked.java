package io.busbar.platform.access.token;

import io.busbar.kernel.event.BusbarEvent;
import io.busbar.kernel.event.EventType;
import io.busbar.kernel.event.Subject;

/** An API token, and every browser sign-in made with it, stopped working. */
@EventType("token-revoked")
record TokenRevoked(String name) implements BusbarEvent {

    @Override
    public Subject subject() {
        return NamedToken.SUBJECT;
    }
}
