package io.busbar.platform.intake;

import io.busbar.kernel.value.Keyword;

/** Something that a user can say about a file which the file does not say itself. */
public enum ReadOption implements Keyword {
    RESOURCE("ID", "The resource of a file that has no resource column."),
    BILLED_TO("OWNER", "The owner of a bill that does not show whose it is."),
    KIND("KIND", "The kind of a file whose columns fit more than one."),
    SHEET("NAME", "The sheet to read, where several of a workbook hold input."),
    ENCODING("NAME", "The encoding of text with no byte-order mark, such as windows-1250."),
    DECIMAL("point|comma", "The decimal mark."),
    DATE_ORDER("month-first|day-first", "How to read a date such as 01/02/2026."),
    UTC("", "Times with no offset are UTC, not Eastern, unless their header names a zone."),
    STAMPS("beginning|ending", "Which end of its interval a column such as 'timestamp' marks."),
    STEP("MINUTES", "The length of each row, in a file with only one time column."),
    PRICE_KIND(
            "day-ahead|five-minute|unverified-five-minute|hourly", "The kind of price, where a file does not show it.");

    private final String label;
    private final String help;

    ReadOption(String label, String help) {
        this.label = label;
        this.help = help;
    }

    /** On the command line: {@code --price-kind}. */
    public String flag() {
        return "--" + keyword();
    }

    /** In a query string: {@code priceKind}. */
    public String parameter() {
        String[] words = keyword().split("-");
        return words.length == 1
                ? words[0]
                : words[0] + Character.toUpperCase(words[1].charAt(0)) + words[1].substring(1);
    }

    /** What its value looks like; empty for a switch, whose value is {@code true}. */
    public String label() {
        return label;
    }

    public String help() {
        return help;
    }
}
