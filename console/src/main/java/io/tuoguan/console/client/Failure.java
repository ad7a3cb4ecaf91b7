package io.tuoguan.console.client;

import static io.tuoguan.core.message.Messages.say;

import io.tuoguan.client.Reply;
import io.tuoguan.contract.model.ProblemJson;
import io.tuoguan.core.Fault;
import io.tuoguan.core.Refusal;
import java.util.List;
import java.util.stream.Stream;

/** A call that a service refused or did not answer, or a value that could not be read. */
public final class Failure extends RuntimeException {

    public static final int NO_ANSWER = 503;
    private static final long serialVersionUID = 1;

    private final int status;
    private final String code;
    private final String[] details;
    private final Fault[] faults;

    public Failure(int status, String code, List<String> details) {
        this(status, code, details, List.of());
    }

    private Failure(int status, String code, List<String> details, List<Fault> faults) {
        super(String.join("; ", details));
        this.status = status;
        this.code = code;
        this.details = details.toArray(String[]::new);
        this.faults = faults.toArray(Fault[]::new);
    }

    public static Failure of(ProblemJson problem) {
        List<Fault> faults = problem.getFaults().stream().map(Reply::fault).toList();
        return new Failure(
                problem.getStatus(),
                problem.getCode(),
                faults.size() < 2 ? List.of(problem.getDetail()) : described(faults),
                faults);
    }

    /** Refuses a form for at least one fault. Each that names a field of the form is shown at that field. */
    public static Failure of(List<Fault> faults) {
        return new Failure(422, faults.get(0).code(), described(faults), faults);
    }

    /** A refusal lists only so many faults, and the user should not take those for all. */
    private static List<String> described(List<Fault> faults) {
        return Stream.concat(
                        faults.stream().map(Fault::describe),
                        faults.size() < Refusal.MOST_LISTED
                                ? Stream.empty()
                                : Stream.of(say("console.more-faults", faults.size())))
                .toList();
    }

    /** Refuses a form for what was typed into one of its fields. */
    public static Failure at(String field, String message) {
        return of(List.of(new Fault("bad-value", message, null, null, field)));
    }

    /** For a value that does not fit its place in a call. It reads as it would if a service had refused it. */
    public static Failure malformed(String message) {
        return new Failure(
                400, "bad-request", List.of(Fault.of("bad-request", message).describe()));
    }

    public int status() {
        return status;
    }

    public String code() {
        return code;
    }

    /** The causes with their places, where those are known. */
    public List<Fault> faults() {
        return List.of(faults);
    }

    public List<String> details() {
        return List.of(details);
    }
}
