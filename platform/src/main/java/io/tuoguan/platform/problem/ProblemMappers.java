package io.tuoguan.platform.problem;

import static io.tuoguan.core.message.Messages.say;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.exc.ValueInstantiationException;
import io.quarkus.oidc.OIDCException;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.ForbiddenException;
import io.quarkus.security.UnauthorizedException;
import io.tuoguan.contract.model.ProblemJson;
import io.tuoguan.core.Fault;
import io.tuoguan.core.Json;
import io.tuoguan.core.Refusal;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.hibernate.exception.DataException;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Answers every failure of a route with a problem document. */
public class ProblemMappers {

    @ServerExceptionMapper
    public Response refused(Refusal refusal) {
        return respond(Problems.of(refusal)).build();
    }

    @ServerExceptionMapper(
            value = {UnauthorizedException.class, AuthenticationFailedException.class},
            priority = Priorities.AUTHENTICATION)
    public Response unauthenticated() {
        return respond(Problems.of(401, "unauthenticated", say("platform.unauthenticated")))
                .header("WWW-Authenticate", "Bearer")
                .build();
    }

    /** The service started while the issuer was down, and has no keys yet. The token may well be good. */
    @ServerExceptionMapper(value = OIDCException.class, priority = Priorities.AUTHENTICATION)
    public Response issuerUnavailable() {
        return respond(Problems.of(503, "issuer-unavailable", say("platform.issuer-unavailable")))
                .build();
    }

    @ServerExceptionMapper(value = ForbiddenException.class, priority = Priorities.AUTHENTICATION)
    public Response forbidden() {
        return respond(Problems.of(403, "forbidden", say("platform.forbidden"))).build();
    }

    @ServerExceptionMapper
    public Response invalid(ConstraintViolationException violations) {
        List<Fault> faults = violations.getConstraintViolations().stream()
                .map(violation -> new Fault("bad-request", violation.getMessage(), null, null, field(violation)))
                .sorted(Comparator.comparing(Fault::describe))
                .toList();
        return refused(new Refusal(Refusal.Kind.MALFORMED, faults));
    }

    @ServerExceptionMapper({MismatchedInputException.class, JsonProcessingException.class})
    public Response unreadable(JsonProcessingException failure) {
        String field = failure instanceof JsonMappingException mapping
                ? mapping.getPath().stream()
                        .map(JsonMappingException.Reference::getFieldName)
                        .filter(Objects::nonNull)
                        .collect(Collectors.joining("."))
                : "";
        String message = failure instanceof UnrecognizedPropertyException
                ? say("platform.no-such-field")
                : field.isEmpty() ? say("platform.bad-body") : expected(failure);
        return refused(new Refusal(
                Refusal.Kind.MALFORMED,
                List.of(new Fault("bad-request", message, null, null, field.isEmpty() ? null : field))));
    }

    private static String expected(JsonProcessingException failure) {
        return failure instanceof ValueInstantiationException wrong
                        && wrong.getType().isEnumType()
                ? say(
                        "platform.not-one-of",
                        Arrays.toString(wrong.getType().getRawClass().getEnumConstants()))
                : say("platform.wrong-type");
    }

    @ServerExceptionMapper
    public Response routing(WebApplicationException failure) {
        Throwable cause = failure.getCause();
        if (cause instanceof JsonProcessingException json) {
            return unreadable(json);
        }
        // Jakarta REST answers 404 when a parameter cannot be converted, which would read as "no such day".
        if (cause instanceof DateTimeParseException date) {
            return refused(Refusal.malformed("bad-request", say("platform.bad-date", date.getParsedString())));
        }
        if (cause instanceof NumberFormatException number) {
            return refused(Refusal.malformed("bad-request", say("platform.not-whole-number", number.getMessage())));
        }
        Response.StatusType status = failure.getResponse().getStatusInfo();
        String code = status.getReasonPhrase().toLowerCase(Locale.ROOT).replace(' ', '-');
        return respond(Problems.of(status.getStatusCode(), code, say("platform.no-operation")))
                .build();
    }

    /** A value that PostgreSQL cannot hold, such as text with a NUL in it or a date a million years on. */
    @ServerExceptionMapper
    public Response unstorable(DataException failure) {
        return refused(Refusal.malformed(
                "bad-request",
                say("platform.unstorable", failure.getSQLException().getMessage())));
    }

    /** Without this, the form's own lines would be read as rows of the file. */
    @ServerRequestFilter
    public Optional<Response> refuseForms(HttpHeaders headers) {
        return Optional.ofNullable(headers.getHeaderString(HttpHeaders.CONTENT_TYPE))
                .filter(type -> type.toLowerCase(Locale.ROOT).startsWith("multipart/"))
                .map(type -> respond(Problems.of(415, "unsupported-media-type", say("platform.form-body")))
                        .build());
    }

    @ServerExceptionMapper
    public Response unexpected(Throwable failure) {
        return respond(Problems.unexpected(failure)).build();
    }

    private static Response.ResponseBuilder respond(ProblemJson problem) {
        return Response.status(problem.getStatus())
                .header(
                        "Retry-After",
                        Set.of(429, 503).contains(problem.getStatus()) ? Problems.RETRY_AFTER_SECONDS : null)
                .type("application/problem+json")
                .entity(Json.write(problem));
    }

    /** The last name on a path such as {@code registerFund.fundParticularsJson.name}. */
    private static String field(ConstraintViolation<?> violation) {
        String path = violation.getPropertyPath().toString();
        String last = path.substring(path.lastIndexOf('.') + 1);
        return last.endsWith("Json") ? "body" : last;
    }
}
