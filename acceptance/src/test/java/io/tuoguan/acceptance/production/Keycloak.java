package io.tuoguan.acceptance.production;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tuoguan.acceptance.support.Answer;
import io.tuoguan.acceptance.support.Api;
import io.tuoguan.acceptance.support.Build;
import io.tuoguan.acceptance.support.Child;
import io.tuoguan.cli.local.ServiceProcess;
import io.tuoguan.core.Json;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Keycloak on loopback with the realm that we ship, and the acts of its administrator. Everyone else reaches it through
 * {@link #line}.
 */
final class Keycloak implements AutoCloseable {

    /** Of the administrator, and of each user that a test makes. */
    final String password = UUID.randomUUID().toString();

    final Relay line;

    private final URI direct;
    private final URI relayed;
    private final Child server;

    Keycloak(Path logs, URI console) throws IOException {
        direct = URI.create("http://127.0.0.1:" + ServiceProcess.freePort());
        relayed = URI.create("http://127.0.0.1:" + ServiceProcess.freePort());
        line = new Relay(relayed.getPort(), direct.getPort());
        Path script = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder, "kc.sh"))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new AssertionError("kc.sh is not on the path; .ci/production installs it"));
        Files.copy(
                Build.ROOT.resolve("k8s/keycloak/tuoguan-realm.json"),
                Files.createDirectories(script.getParent().resolveSibling("data/import"))
                        .resolve("tuoguan-realm.json"),
                REPLACE_EXISTING);
        server = Child.start(
                logs.resolve("keycloak.log"),
                Map.of(
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "JAVA_OPTS",
                        "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmx768m -Dfile.encoding=UTF-8",
                        "KC_BOOTSTRAP_ADMIN_USERNAME",
                        "admin",
                        "KC_BOOTSTRAP_ADMIN_PASSWORD",
                        password,
                        "TUOGUAN_CONSOLE_URL",
                        console.toString()),
                List.of(script.toString(), "start", "--import-realm", "--db=dev-mem", "--cache=local"),
                "--hostname=" + relayed,
                "--http-enabled=true",
                "--http-host=127.0.0.1",
                "--http-port=" + direct.getPort());
    }

    /** Also adds a client by which the tests get a person's token without a browser, which the realm does not allow. */
    void awaitReady() throws IOException {
        server.printed("Listening on");
        JsonNode mappers = client("console").get("protocolMappers");
        mappers.forEach(mapper -> ((ObjectNode) mapper).remove("id"));
        admin("POST", "/clients", """
                {'clientId': 'tests', 'publicClient': true, 'directAccessGrantsEnabled': true,
                 'defaultClientScopes': ['basic'], 'protocolMappers': %s}""".formatted(mappers));
    }

    String issuer() {
        return relayed + "/realms/tuoguan";
    }

    String secretOf(String client) {
        return client(client).get("secret").asText();
    }

    /** It holds for the tokens that are given from now on. */
    void setTokenLife(String client, int seconds) {
        admin(
                "PUT",
                "/clients/" + client(client).get("id").asText(),
                "{'attributes': {'access.token.lifespan': '" + seconds + "'}}");
    }

    /** Returns the user's id. {@code attributes} is the inside of a JSON object. */
    String addUser(String login, String group, String attributes) {
        admin("POST", "/users", """
                {'username': '%s', 'enabled': true, 'groups': ['/%s'], 'attributes': {%s},
                 'credentials': [{'type': 'password', 'value': '%s'}]}
                """.formatted(login, group, attributes, password));
        return admin("GET", "/users?exact=true&username=" + login, "")
                .at("/0/id")
                .asText();
    }

    String tokenOf(String login) {
        return token("tuoguan", "grant_type=password&client_id=tests&username=" + login + "&password=" + password);
    }

    String tokenOfClient(String client) {
        return token(
                "tuoguan", "grant_type=client_credentials&client_id=" + client + "&client_secret=" + secretOf(client));
    }

    /** The path is under the realm's, and in the JSON ' stands for ". */
    JsonNode admin(String method, String path, String json) {
        String token = token("master", "grant_type=password&client_id=admin-cli&username=admin&password=" + password);
        Answer answer = new Api(direct, token)
                .unchecked()
                .send(
                        method,
                        "/admin/realms/tuoguan" + path,
                        "application/json",
                        json.replace('\'', '"').getBytes(UTF_8));
        assertThat(answer.status()).as(answer.text()).isBetween(200, 204);
        return Json.read(answer.text().isEmpty() ? "{}" : answer.text(), JsonNode.class);
    }

    @Override
    public void close() throws IOException {
        line.close();
        server.process().descendants().forEach(ProcessHandle::destroy);
        server.close();
    }

    private JsonNode client(String name) {
        return admin("GET", "/clients?clientId=" + name, "").get(0);
    }

    private String token(String realm, String form) {
        return new Api(direct, null)
                .unchecked()
                .send(
                        "POST",
                        "/realms/" + realm + "/protocol/openid-connect/token",
                        "application/x-www-form-urlencoded",
                        form.getBytes(UTF_8))
                .ok()
                .get("access_token")
                .asText();
    }
}
