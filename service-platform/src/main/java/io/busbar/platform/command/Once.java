package io.busbar.platform.command;

import java.util.function.Supplier;

/** Keeps a request that is sent again from being carried out again. */
@FunctionalInterface
public interface Once {

    /** For a request that carries no key to know it by. */
    Once EVERY_TIME = Supplier::get;

    /** The receipt of the first time. Called under the append lock, in the transaction that {@code work} writes in. */
    Receipt run(Supplier<Receipt> work);
}
