package io.tuoguan.platform.problem;

import static io.tuoguan.core.message.Messages.say;
import static java.util.Objects.requireNonNullElse;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.tuoguan.contract.model.ProblemJson;
import io.tuoguan.core.Json;
import io.tuoguan.platform.db.Waits;
import io.tuoguan.platform.language.ChineseAnswers;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Turns a request away while too many are in hand, so that callers hear at once and the rest still finish. */
@Singleton
class LoadShedding {

    /** Before the token is checked. */
    private static final int PRIORITY = 400;

    /** RFC 7240's way for a caller to say how many seconds it cares to wait. */
    private static final Pattern WAIT = Pattern.compile("\\bwait=(\\d{1,6})\\b");

    private final AtomicInteger inHand = new AtomicInteger();
    private final int most;

    LoadShedding(@ConfigProperty(name = "tuoguan.most-requests", defaultValue = "256") int most) {
        this.most = most;
    }

    void install(@Observes Filters filters) {
        filters.register(this::admit, PRIORITY);
    }

    private void admit(RoutingContext request) {
        // Probes must be answered, and an event stream mostly sleeps.
        if (request.normalizedPath().startsWith("/q/")
                || request.normalizedPath().endsWith("/event-stream")) {
            request.next();
        } else if (inHand.incrementAndGet() <= most) {
            request.addEndHandler(ended -> inHand.decrementAndGet());
            Matcher wait = WAIT.matcher(requireNonNullElse(request.request().getHeader("Prefer"), ""));
            if (wait.find()) {
                Waits.atMost(Duration.ofSeconds(Long.parseLong(wait.group(1))));
            }
            request.next();
        } else {
            inHand.decrementAndGet();
            request.request().resume();
            ProblemJson problem = Problems.of(503, "overloaded", say("platform.overloaded", most));
            boolean chinese = ChineseAnswers.areWanted(request.request().getHeader("Accept-Language"));
            request.response()
                    .setStatusCode(503)
                    .putHeader("Content-Type", "application/problem+json")
                    .putHeader("Retry-After", Problems.RETRY_AFTER_SECONDS)
                    .end(chinese ? ChineseAnswers.of(problem) : Json.write(problem));
        }
    }
}
