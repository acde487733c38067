package io.busbar.platform.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** As much of a browser as signing in needs: it keeps cookies and posts forms, and follows no redirect. */
public final class Visitor {

    private final Map<String, String> cookies = new HashMap<>();
    private final String baseUrl;

    public Visitor(String baseUrl) {
        this.baseUrl = baseUrl;
    }

    public Map<String, String> cookies() {
        return cookies;
    }

    public Api.Answer signIn(String prefix, String token) {
        return post(prefix + "/sign-in", Map.of("token", token));
    }

    /** The CSRF token, as any form of the sign-in has it. */
    public String csrfToken(String prefix) {
        return get(prefix + "/sign-in").body().replaceFirst("(?s).*name=\"_csrf\" value=\"([^\"]+)\".*", "$1");
    }

    public Api.Answer get(String path, String... headers) {
        return send("GET", path, "", headers);
    }

    public Api.Answer post(String path, Map<String, String> form) {
        String body = form.entrySet().stream()
                .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                .collect(Collectors.joining("&"));
        return send("POST", path, body, "Content-Type", "application/x-www-form-urlencoded");
    }

    public Api.Answer send(String method, String path, String body, String... headers) {
        List<String> all = new ArrayList<>(List.of(headers));
        if (!cookies.isEmpty()) {
            all.add("Cookie");
            all.add(cookies.entrySet().stream().map(Object::toString).collect(Collectors.joining("; ")));
        }
        Api.Answer answer = new Api(baseUrl, null).send(method, path, body.getBytes(UTF_8), all.toArray(String[]::new));
        for (String header : answer.headers().allValues("Set-Cookie")) {
            String[] cookie = header.split(";")[0].split("=", 2);
            cookies.compute(cookie[0], (name, old) -> cookie[1].isEmpty() ? null : cookie[1]);
        }
        return answer;
    }
}
