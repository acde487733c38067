package io.busbar.launcher.deployment;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Reads the environments out of docker-compose.yml, so that the test runs with the variables that it names. */
final class ComposeFile {

    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    private static final Pattern VARIABLE = Pattern.compile("\\$\\{(\\w+)[^}]*}");

    private final JsonNode services;
    private final Map<String, String> secrets;

    /** @param secrets what {@code .env} would hold */
    ComposeFile(Map<String, String> secrets) throws IOException {
        Object file = new Yaml().load(Files.readString(ROOT.resolve("docker-compose.yml")));
        this.services = new JsonMapper().valueToTree(file).get("services");
        this.secrets = secrets;
    }

    Map<String, String> environment(String service) {
        Map<String, String> environment = new HashMap<>();
        services.get(service)
                .get("environment")
                .forEachEntry((name, value) -> environment.compute(
                        name,
                        (key, old) -> value.isNull() ? secrets.get(name) : substitute(value.asString(), secrets)));
        return environment;
    }

    static String substitute(String text, Map<String, String> values) {
        return VARIABLE.matcher(text).replaceAll(found -> requireNonNull(values.get(found.group(1)), found.group()));
    }
}
