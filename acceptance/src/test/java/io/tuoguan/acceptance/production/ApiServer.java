package io.tuoguan.acceptance.production;

import com.fasterxml.jackson.databind.JsonNode;
import io.tuoguan.acceptance.support.Child;
import io.tuoguan.acceptance.support.Eventually;
import io.tuoguan.cli.local.ServiceProcess;
import io.tuoguan.core.Json;
import io.tuoguan.testkit.Authority;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** A real {@code kube-apiserver} and its {@code etcd}, on loopback. No controller or node runs. */
final class ApiServer implements AutoCloseable {

    private final Path folder;
    private final List<Child> servers = new ArrayList<>();

    ApiServer(Path folder) {
        this.folder = folder;
    }

    void start() throws IOException {
        String client = "http://127.0.0.1:" + ServiceProcess.freePort();
        String peer = "http://127.0.0.1:" + ServiceProcess.freePort();
        servers.add(run("""
                etcd --data-dir etcd --listen-client-urls %s --advertise-client-urls %1$s --listen-peer-urls %s
                --initial-advertise-peer-urls %2$s --initial-cluster default=%2$s""".formatted(client, peer)));

        int port = ServiceProcess.freePort();
        String token = UUID.randomUUID().toString();
        Authority authority = Authority.createIn(folder);
        Authority.Issued issued = authority.issue(List.of("127.0.0.1"));
        Files.writeString(folder.resolve("ca.crt"), authority.certificate());
        Files.writeString(folder.resolve("tls.crt"), issued.certificate());
        Files.writeString(folder.resolve("tls.key"), issued.key());
        Files.writeString(folder.resolve("tokens.csv"), token + ",admin,admin,system:masters\n");
        Files.writeString(folder.resolve("kubeconfig"), """
                apiVersion: v1
                kind: Config
                clusters: [{ name: test, cluster: { server: "https://127.0.0.1:%d", certificate-authority: ca.crt } }]
                users: [{ name: test, user: { token: "%s" } }]
                contexts: [{ name: test, context: { cluster: test, user: test } }]
                current-context: test
                """.formatted(port, token));
        Child server = run("""
                kube-apiserver --etcd-servers=%s --bind-address=127.0.0.1 --secure-port=%d
                --advertise-address=127.0.0.1 --endpoint-reconciler-type=none --service-cluster-ip-range=10.96.0.0/24
                --tls-cert-file=tls.crt --tls-private-key-file=tls.key --token-auth-file=tokens.csv
                --authorization-mode=RBAC --service-account-key-file=tls.crt --service-account-signing-key-file=tls.key
                --service-account-issuer=https://127.0.0.1:%2$d""".formatted(client, port));
        servers.add(0, server);
        Eventually.get(
                () -> {
                    if (!server.process().isAlive()) {
                        throw new IOException(server.output());
                    }
                    Thread.sleep(500);
                    return kubectl("get --raw /readyz").process().waitFor();
                },
                exit -> exit == 0);
    }

    /** Warnings, such as those of Pod Security, are failures. No argument may hold a space. */
    Child kubectl(String arguments) throws IOException {
        return run("kubectl --kubeconfig kubeconfig --cache-dir cache --warnings-as-errors " + arguments);
    }

    JsonNode get(String what) throws IOException {
        return Json.read(kubectl("get -o json " + what).ended(0), JsonNode.class);
    }

    /** Writes a resource as JSON, and gives the file's name for {@code -f}. */
    String file(Object resource) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "resource", ".json"), Json.write(resource))
                .getFileName()
                .toString();
    }

    private Child run(String command) throws IOException {
        return Child.start(Files.createTempFile(folder, "run", ".log"), Map.of(), List.of(command.split("\\s+")));
    }

    @Override
    public void close() {
        servers.forEach(server -> server.process().destroyForcibly().onExit().join());
    }
}
