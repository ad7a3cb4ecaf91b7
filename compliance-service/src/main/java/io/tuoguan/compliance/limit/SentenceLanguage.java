package io.tuoguan.compliance.limit;

import io.tuoguan.core.message.ReadersLanguage;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.UriInfo;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/**
 * A limit's sentence is in Chinese by default. A caller who gives no {@code language} can ask for English by header.
 */
public class SentenceLanguage {
    @ServerRequestFilter(preMatching = true)
    public void followHeader(ContainerRequestContext request) {
        Optional<ReadersLanguage> accepted =
                ReadersLanguage.acceptedBy(request.getHeaderString(HttpHeaders.ACCEPT_LANGUAGE));
        if (accepted.equals(Optional.of(ReadersLanguage.ENGLISH))) {
            UriInfo asked = request.getUriInfo();
            if (asked.getPath().matches(".*/(limits|limit-sentences|coverage|order-checks|orders/[^/]+)")
                    && !asked.getQueryParameters().containsKey("language")) {
                request.setRequestUri(asked.getRequestUriBuilder()
                        .queryParam("language", "en")
                        .build());
            }
        }
    }
}
