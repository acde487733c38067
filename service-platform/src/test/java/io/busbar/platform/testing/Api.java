package io.busbar.platform.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.busbar.platform.Service;
import io.busbar.platform.json.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Calls a running Busbar over HTTP with one token. */
public record Api(String baseUrl, String token) {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public record Answer(int status, String body, HttpHeaders headers) {
        /** Empty if there is none. */
        public String header(String name) {
            return headers.firstValue(name).orElse("");
        }

        public JsonNode json() {
            return Json.MAPPER.readTree(body);
        }

        /** The body of a successful answer. */
        public JsonNode ok() {
            assertThat(status).as(body).isBetween(200, 299);
            return json();
        }

        public <T> T as(Class<T> type) {
            assertThat(status).as(body).isBetween(200, 299);
            return Json.MAPPER.readValue(body, type);
        }
    }

    /** Makes a token with one role for some owners, or {@code *} for all, and calls with that. */
    public Api as(String name, String role, String... owners) {
        String request = Json.MAPPER.writeValueAsString(Map.of("name", name, "roles", List.of(role), "owners", owners));
        Answer answer = Stream.of(Service.values())
                .map(service -> post(service.api() + "/tokens", request))
                .filter(hosted -> hosted.status() != 404)
                .findFirst()
                .orElseThrow();
        return new Api(baseUrl, answer.ok().get("token").asString());
    }

    public Answer get(String path) {
        return send("GET", path, new byte[0]);
    }

    public Answer post(String path, String json) {
        return send("POST", path, json.getBytes(UTF_8), "Content-Type", "application/json");
    }

    public Answer upload(String path, byte[] file) {
        return send("POST", path, file, "Content-Type", "application/octet-stream");
    }

    /** Headers are names and values in turn. */
    public Answer send(String method, String path, byte[] body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(baseUrl + path))
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
        if (token != null) {
            request.header("Authorization", "Bearer " + token);
        }
        if (headers.length > 0) {
            request.headers(headers);
        }
        try {
            HttpResponse<String> response = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
            return new Answer(response.statusCode(), response.body(), response.headers());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
