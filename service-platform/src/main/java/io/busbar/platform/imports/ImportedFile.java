package io.busbar.platform.imports;

import io.busbar.kernel.event.BusbarEvent;
import io.busbar.kernel.event.Subject;
import io.busbar.platform.command.Command;
import io.busbar.platform.command.Outcome;
import io.busbar.platform.command.StreamAggregate;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;

/** The imports of one content. */
class ImportedFile extends StreamAggregate {
    record NoteImport(FileImported event) implements Command {
        @Override
        public String stream() {
            return FileImported.streamOf(event.sha256());
        }

        @Override
        public Subject subject() {
            return event.subject();
        }
    }

    private final Set<List<Object>> landed = new HashSet<>();

    /** A repeat that changed nothing leaves no trace. */
    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    Outcome handle(NoteImport command) {
        FileImported event = command.event();
        if (!landed.contains(identity(event)) || event.added() + event.corrected() > 0) {
            emit(command, event);
        }
        return Outcome.NONE;
    }

    @Override
    protected void evolve(BusbarEvent event) {
        landed.add(identity((FileImported) event));
    }

    private static List<Object> identity(FileImported event) {
        return List.of(event.kind(), event.part());
    }
}
