package io.tuoguan.console.client;

import jakarta.enterprise.context.ApplicationScoped;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.List;
import org.eclipse.microprofile.config.Config;

/** Where the services are. */
@ApplicationScoped
public class Services {

    public static final List<String> ALL = List.of("valuation", "compliance", "instruction", "distribution");

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(3))
            .build();
    private final Config config;

    Services(Config config) {
        this.config = config;
    }

    public Api as(String token, String service) {
        String url =
                config.getValue("tuoguan." + service + ".url", String.class).replaceFirst("/+$", "");
        return new Api(http, service, url + "/" + service + "/v1", token);
    }
}
