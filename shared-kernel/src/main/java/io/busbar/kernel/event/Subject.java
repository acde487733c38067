package io.busbar.kernel.event;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import io.busbar.kernel.value.Keyword;
import java.util.Locale;

/** What an event is about, written {@code resource:SUNRIDGE}. It decides who may see the event. */
public record Subject(Kind kind, String id) {
    public static final Subject RATES = new Subject(Kind.MARKET, "rates");
    public static final Subject RULES = new Subject(Kind.MARKET, "rules");

    public enum Kind implements Keyword {
        FACILITY,
        RESOURCE,
        OWNER,
        /** A pricing node: public. */
        NODE,
        /** Holds for the whole market: public. */
        MARKET,
        /** Busbar's own housekeeping. */
        SYSTEM
    }

    public static Subject facility(String id) {
        return new Subject(Kind.FACILITY, id);
    }

    public static Subject resource(String id) {
        return new Subject(Kind.RESOURCE, id);
    }

    public static Subject owner(String name) {
        return new Subject(Kind.OWNER, name);
    }

    public static Subject node(long pnodeId) {
        return new Subject(Kind.NODE, Long.toString(pnodeId));
    }

    public static Subject system(String topic) {
        return new Subject(Kind.SYSTEM, topic);
    }

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Subject parse(String text) {
        int colon = text.indexOf(':');
        return new Subject(Kind.valueOf(text.substring(0, colon).toUpperCase(Locale.ROOT)), text.substring(colon + 1));
    }

    @JsonValue
    @Override
    public String toString() {
        return kind.keyword() + ":" + id;
    }
}
