package io.busbar.platform.intake;

import io.busbar.platform.intake.format.Bytes;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;

/** The container that a file's first bytes show. */
enum Packing {
    NONE,
    GZIP,
    ZIP,
    /** A zip that is an xlsx workbook or its kin. */
    OFFICE,
    OLD_OFFICE;

    private static final int FIRST_ENTRY_NAME = 30;

    static Packing of(Bytes bytes) throws IOException {
        String head = new String(bytes.head(64), StandardCharsets.ISO_8859_1);
        if (head.startsWith("PK\3\4") || head.startsWith("PK\5\6")) {
            return Stream.of("[Content_Types].xml", "_rels/", "xl/", "docProps/")
                            .anyMatch(part -> head.startsWith(part, FIRST_ENTRY_NAME))
                    ? OFFICE
                    : ZIP;
        }
        if (head.startsWith("\37\213")) {
            return GZIP;
        }
        return head.startsWith("\320\317\21\340") ? OLD_OFFICE : NONE;
    }
}
