package io.busbar.settlement.console;

import static java.util.Objects.requireNonNull;

import io.busbar.settlement.engine.Item;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Events and bills name an item by its keyword or its line; pages show its title and lead to its amounts. */
final class Items {
    static final Map<String, Item> BY_KEYWORD =
            Stream.of(Item.values()).collect(Collectors.toUnmodifiableMap(Item::keyword, item -> item));

    /** The first item on each line of PJM's bill. */
    static final Map<Integer, Item> BY_PJM_LINE = Stream.of(Item.values())
            .filter(item -> item.pjmLine() != null)
            .collect(Collectors.toMap(item -> requireNonNull(item.pjmLine()), item -> item, (first, other) -> first));

    private Items() {}
}
