package io.busbar.platform.command;

import io.busbar.kernel.facility.Fleet;

/** Takes the commands of one submission. Refusals are gathered, and thrown together when the submission ends. */
public interface CommandSink {
    /** Sends a command made of some lines of a file. A refusal that names no line is put at the first. */
    void send(Command command, int firstLine, int lastLine);

    default void send(Command command) {
        send(command, 0, 0);
    }

    /** Handles all that was sent so far, and gives its combined outcome. */
    Outcome outcomeSoFar();

    /** The fleet as it stood when the submission began. */
    Fleet fleet();
}
