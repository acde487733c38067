package io.busbar.platform;

import io.busbar.kernel.value.Keyword;

/** One of Busbar's services. Its keyword is its database schema and its URL prefix. */
public enum Service implements Keyword {
    REGISTRATION,
    DISPATCH,
    SETTLEMENT;

    /** The prefix of a route that every service offers, with the service as a path variable. */
    public static final String ANY = "/{service:registration|dispatch|settlement}";

    public static final String ANY_API = ANY + "/api/v1";

    public String api() {
        return "/" + keyword() + "/api/v1";
    }
}
