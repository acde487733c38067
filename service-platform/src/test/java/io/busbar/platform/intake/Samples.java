package io.busbar.platform.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.busbar.kernel.time.Eastern;
import io.busbar.kernel.value.Exact;
import io.busbar.kernel.value.Keyword;
import io.busbar.platform.intake.format.Bytes;
import java.util.ArrayList;
import java.util.List;

/** Reads small files as an importer would, and shows each row as text. */
final class Samples {
    private Samples() {}

    static Intake open(byte[] content, String... options) {
        ReadOptions parsed = ReadOptions.NONE;
        for (String option : options) {
            String[] parts = option.split("=");
            parsed = parsed.with(Keyword.parse(ReadOption.class, parts[0]).orElseThrow(), parts[1]);
        }
        return Intake.open("sample.csv", Bytes.of(content), parsed);
    }

    static Intake open(String content, String... options) {
        return open(content.getBytes(UTF_8), options);
    }

    /** Each row of a meter file as {@code A 2026-02-03T00:00-05:00 +5 12.5}. */
    static List<String> meter(Intake file) {
        List<String> rows = new ArrayList<>();
        file.forEachRow(row -> rows.add("%s %s +%d %s"
                .formatted(
                        row.resource(),
                        Eastern.format(row.span().start()),
                        row.span().minutes(),
                        row.optionalNumber("mw").map(Exact::toString).orElse("missing"))));
        return rows;
    }

    static List<String> meter(String content, String... options) {
        return meter(open(content, options));
    }
}
