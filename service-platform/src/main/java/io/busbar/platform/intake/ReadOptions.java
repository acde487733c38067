package io.busbar.platform.intake;

import io.busbar.kernel.price.PriceKind;
import io.busbar.kernel.rule.Problem;
import io.busbar.kernel.rule.Refusal;
import io.busbar.kernel.value.Keyword;
import java.nio.charset.Charset;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The {@link ReadOption options} that a user gave. Making one refuses a value that cannot be read. */
public record ReadOptions(Map<ReadOption, String> values) {
    public static final ReadOptions NONE = new ReadOptions(Map.of());

    enum Decimal implements Keyword {
        POINT,
        COMMA
    }

    enum DateOrder implements Keyword {
        MONTH_FIRST,
        DAY_FIRST
    }

    enum Stamps implements Keyword {
        BEGINNING,
        ENDING
    }

    public ReadOptions {
        values.forEach(ReadOptions::parse);
        values = Map.copyOf(values);
    }

    /** From a query string or a form. Other names, and blank values, are passed over. */
    public static ReadOptions fromParameters(Map<String, String> parameters) {
        Map<ReadOption, String> values = new EnumMap<>(ReadOption.class);
        for (ReadOption option : ReadOption.values()) {
            String value = parameters.getOrDefault(option.parameter(), "").strip();
            if (!value.isEmpty()) {
                values.put(option, value);
            }
        }
        return new ReadOptions(values);
    }

    public Map<String, String> toParameters() {
        Map<String, String> parameters = new TreeMap<>();
        values.forEach((option, value) -> parameters.put(option.parameter(), value));
        return parameters;
    }

    public ReadOptions with(ReadOption option, String value) {
        Map<ReadOption, String> more = new HashMap<>(values);
        more.put(option, value);
        return new ReadOptions(more);
    }

    /** An option's value, as the type that it parses to. */
    public <T> Optional<T> get(ReadOption option, Class<T> type) {
        return Optional.ofNullable(values.get(option)).map(value -> type.cast(parse(option, value)));
    }

    private static Object parse(ReadOption option, String value) {
        return switch (option) {
            case RESOURCE, BILLED_TO, SHEET -> value;
            case KIND -> keyword(option, FileKind.class, value);
            case DECIMAL -> keyword(option, Decimal.class, value);
            case DATE_ORDER -> keyword(option, DateOrder.class, value);
            case STAMPS -> keyword(option, Stamps.class, value);
            case PRICE_KIND -> keyword(option, PriceKind.class, value);
            case UTC -> Words.flag(value).orElseThrow(() -> refusal(option, value, "true, false"));
            case STEP -> {
                if (!value.matches("5|10|15|20|30|60")) {
                    throw refusal(option, value, "5, 10, 15, 20, 30, 60");
                }
                yield Integer.valueOf(value);
            }
            case ENCODING -> {
                if (!value.matches("\\p{Alnum}[\\w.:+-]*") || !Charset.isSupported(value)) {
                    throw refusal(option, value, "utf-8, utf-16le, windows-1252 and the like");
                }
                yield Charset.forName(value);
            }
        };
    }

    private static <E extends Enum<E> & Keyword> E keyword(ReadOption option, Class<E> type, String value) {
        return Keyword.parse(type, value).orElseThrow(() -> refusal(option, value, Keyword.choices(type)));
    }

    private static Refusal refusal(ReadOption option, String value, String choices) {
        return Refusal.of(Problem.input("%s is %s; it takes %s".formatted(option.flag(), Names.quote(value), choices)));
    }
}
