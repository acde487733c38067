package io.busbar.platform.intake;

import io.busbar.platform.intake.format.Cells;
import io.busbar.platform.intake.format.Damage;
import io.busbar.platform.intake.format.Table;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of a table below its header. A doubt about one row is settled by a look through all of them. */
final class Body {
    private final Table table;
    private final @Nullable Cells header;
    private final int[] identity;
    private final int[] read;
    private int totals;

    /** Visits a row, which is numbered because a line of JSON or XML may hold many. Answers whether to go on. */
    @FunctionalInterface
    interface Visitor {
        boolean visit(int ordinal, Cells cells);
    }

    /** @param layout null for a table with no header */
    Body(Table table, @Nullable Layout layout) {
        Map<String, Layout.Place> places = layout == null ? Map.of() : layout.places();
        this.table = table;
        this.header = layout == null ? null : layout.header();
        this.identity = FileKind.IDENTITY.stream()
                .flatMap(name -> Stream.ofNullable(places.get(name)))
                .mapToInt(Layout.Place::index)
                .toArray();
        this.read = places.values().stream().mapToInt(Layout.Place::index).toArray();
    }

    Table table() {
        return table;
    }

    /** How many rows of totals the last scan passed over. */
    int totals() {
        return totals;
    }

    void scan(Visitor visitor) {
        int[] counts = {header == null ? 0 : -1, 0};
        try {
            table.scan(cells -> {
                if (counts[0] < 0) {
                    counts[0] = isHeader(cells) ? 0 : -1;
                    return true;
                }
                if (header != null && isTotal(cells)) {
                    counts[1]++;
                    return true;
                }
                return isHeader(cells) || isRemark(cells) || visitor.visit(counts[0]++, cells);
            });
        } catch (IOException e) {
            throw Damage.of("a file", e, 0);
        }
        totals = counts[1];
    }

    /** What a row is about, apart from its time. */
    String subject(Cells cells) {
        StringBuilder subject = new StringBuilder();
        for (int index : identity) {
            subject.append(cells.get(index)).append('\n');
        }
        return subject.toString();
    }

    /** The cells of a row that may hold numbers. */
    List<String> values(Cells cells) {
        return header == null
                ? cells.all()
                : Arrays.stream(read).mapToObj(cells::get).toList();
    }

    /** Downloads that were joined end to end repeat their header. */
    private boolean isHeader(Cells cells) {
        return header != null
                && cells.get(0).equals(header.get(0))
                && cells.get(1).equals(header.get(1))
                && cells.all().equals(header.all());
    }

    private static boolean isRemark(Cells cells) {
        String first = cells.first();
        char initial = first.isEmpty() ? ' ' : first.charAt(0);
        return (initial == 'E' || initial == 'e' || initial == '#' || initial == '*' || initial == '-')
                && filled(cells) == 1
                && ((initial == '#' && first.startsWith("# "))
                        || Names.fold(first).equals("endofreport"));
    }

    /** A label and sums. A resource that happens to be called Total has times, which are not sums. */
    private static boolean isTotal(Cells cells) {
        String first = cells.first();
        return (first.startsWith("T") || first.startsWith("t") || first.startsWith("G"))
                && Set.of("total", "totals", "grandtotal").contains(first.length() > 12 ? "" : Names.fold(first))
                && cells.all().stream().allMatch(text -> text.equals(first) || text.matches("[-$( ]*[\\d.,]*\\)?"));
    }

    private static long filled(Cells cells) {
        return cells.all().stream().filter(text -> !text.isEmpty()).count();
    }
}
