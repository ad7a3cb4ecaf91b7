package io.tuoguan.platform.problem;

import static io.tuoguan.core.message.Messages.say;

import io.tuoguan.contract.model.FaultJson;
import io.tuoguan.contract.model.NoteJson;
import io.tuoguan.contract.model.ProblemJson;
import io.tuoguan.core.Fault;
import io.tuoguan.core.Note;
import io.tuoguan.core.Refusal;
import io.tuoguan.platform.db.Outage;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import org.jboss.logging.Logger;

/** Writes refusals as RFC 9457 problems. */
public final class Problems {

    static final String RETRY_AFTER_SECONDS = "2";

    private static final Logger LOG = Logger.getLogger(Problems.class);

    private Problems() {}

    public static ProblemJson of(Refusal refusal) {
        int status =
                switch (refusal.kind()) {
                    case MALFORMED -> 400;
                    case FORBIDDEN -> 403;
                    case NOT_FOUND -> 404;
                    case CONFLICT -> 409;
                    case INVALID -> 422;
                    case BUSY -> 429;
                };
        return of(status, refusal.code(), String.valueOf(refusal.getMessage()))
                .faults(refusal.faults().stream().map(Problems::json).toList());
    }

    public static ProblemJson of(int status, String code, String detail) {
        Response.Status known = Response.Status.fromStatusCode(status);
        return new ProblemJson()
                .type("urn:tuoguan:problem:" + code)
                .title(known == null ? say("platform.unprocessable") : known.getReasonPhrase())
                .status(status)
                .code(code)
                .detail(detail);
    }

    /** Says nothing of the cause, which may hold data; the log has it under the same id. */
    public static ProblemJson unexpected(Throwable failure) {
        return Outage.of(failure).map(outage -> passing(outage, failure)).orElseGet(() -> internal(failure));
    }

    /** Under overload there are many, so each takes one line of the log unless the database itself is at fault. */
    private static ProblemJson passing(Outage outage, Throwable failure) {
        boolean routine = outage == Outage.BUSY || outage == Outage.OVERLOADED;
        LOG.warnf(routine ? null : failure, "A request was turned away: %s", outage);
        return switch (outage) {
            case BUSY -> of(503, "busy", say("platform.busy"));
            case OVERLOADED -> of(503, "overloaded", say("platform.no-connection"));
            case TIMED_OUT -> of(503, "timed-out", say("platform.timed-out"));
            case AWAY -> of(503, "database-unavailable", say("platform.database-unavailable"));
        };
    }

    private static ProblemJson internal(Throwable failure) {
        String id = UUID.randomUUID().toString();
        LOG.error("Unexpected failure " + id, failure);
        return of(500, "internal-error", say("platform.internal-error", id));
    }

    public static FaultJson json(Fault fault) {
        return new FaultJson()
                .code(fault.code())
                .message(fault.message())
                .file(fault.file())
                .row(fault.row())
                .field(fault.field());
    }

    public static List<NoteJson> json(List<Note> notes) {
        return notes.stream()
                .map(note ->
                        new NoteJson().code(note.code()).subject(note.subject()).message(note.message()))
                .toList();
    }
}
