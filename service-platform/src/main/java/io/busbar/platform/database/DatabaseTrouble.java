package io.busbar.platform.database;

import static java.util.Objects.requireNonNullElse;

import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Puts into words those database failures that are the surroundings' and not Busbar's. */
public final class DatabaseTrouble {
    private DatabaseTrouble() {}

    public static Optional<String> of(SQLException fault) {
        String state = requireNonNullElse(fault.getSQLState(), "");
        if (state.equals("53100")) {
            return Optional.of("the database's disk is full, so nothing was stored; free some space and try again");
        }
        if (state.equals("42501")) {
            return Optional.of("the service's database role may not do this; a restore needs the role busbar_restore");
        }
        if (state.equals("55P03")) {
            return Optional.of("another writer has held the log for too long, so nothing was stored; try again");
        }
        if (isOfConnection(fault)) {
            return Optional.of("the database cannot be reached; sending the same request again is safe");
        }
        return Optional.empty();
    }

    /** Whether the database went away, which says nothing about the work that was under way. */
    public static boolean connectionLost(Throwable fault) {
        return Stream.iterate(fault, Objects::nonNull, Throwable::getCause)
                .anyMatch(cause -> cause instanceof SQLException sql && isOfConnection(sql));
    }

    private static boolean isOfConnection(SQLException fault) {
        String state = requireNonNullElse(fault.getSQLState(), "");
        // The pool says this, with no state, when a transaction whose connection died is rolled back.
        boolean closed = "Connection is closed".equals(fault.getMessage());
        return closed
                || state.startsWith("08")
                || state.startsWith("57P")
                || fault instanceof SQLTransientConnectionException;
    }
}
