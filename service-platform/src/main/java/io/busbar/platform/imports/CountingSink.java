package io.busbar.platform.imports;

import io.busbar.kernel.facility.Fleet;
import io.busbar.platform.command.Command;
import io.busbar.platform.command.CommandSink;
import io.busbar.platform.command.Outcome;
import java.util.function.LongConsumer;

/** Tells a listener how many commands have passed through it. */
final class CountingSink implements CommandSink {
    private final CommandSink sink;
    private final LongConsumer listener;
    private long count;

    CountingSink(CommandSink sink, LongConsumer listener) {
        this.sink = sink;
        this.listener = listener;
    }

    @Override
    public void send(Command command, int firstLine, int lastLine) {
        sink.send(command, firstLine, lastLine);
        listener.accept(++count);
    }

    @Override
    public Outcome outcomeSoFar() {
        return sink.outcomeSoFar();
    }

    @Override
    public Fleet fleet() {
        return sink.fleet();
    }
}
