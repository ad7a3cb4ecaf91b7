package io.tuoguan.core;

import static io.tuoguan.core.message.Messages.say;

import java.util.List;

/** A request that cannot be carried out, with every cause that was found. Nothing of it is stored. */
public final class Refusal extends RuntimeException {

    private static final long serialVersionUID = 1;

    /** A refusal keeps no more faults than this. */
    public static final int MOST_LISTED = 200;

    /** Why, in the terms that a caller acts on. */
    public enum Kind {
        /** The request itself cannot be read. */
        MALFORMED,
        /** The input is wrong or incomplete. */
        INVALID,
        /** The input contradicts what is stored. */
        CONFLICT,
        NOT_FOUND,
        FORBIDDEN,
        /** A queue is full; the same request may be sent again later. */
        BUSY
    }

    private final Kind kind;
    private final Fault[] faults;

    public Refusal(Kind kind, List<Fault> faults) {
        super(summary(faults));
        this.kind = kind;
        this.faults = faults.stream().limit(MOST_LISTED).toArray(Fault[]::new);
    }

    public static Refusal invalid(String code, String message) {
        return invalid(Fault.of(code, message));
    }

    public static Refusal invalid(Fault fault) {
        return new Refusal(Kind.INVALID, List.of(fault));
    }

    public static Refusal malformed(String code, String message) {
        return new Refusal(Kind.MALFORMED, List.of(Fault.of(code, message)));
    }

    public static Refusal conflict(String code, String message) {
        return new Refusal(Kind.CONFLICT, List.of(Fault.of(code, message)));
    }

    public static Refusal notFound(String code, String message) {
        return new Refusal(Kind.NOT_FOUND, List.of(Fault.of(code, message)));
    }

    public static Refusal forbidden(String code, String message) {
        return new Refusal(Kind.FORBIDDEN, List.of(Fault.of(code, message)));
    }

    public static void ifAny(List<Fault> faults) {
        ifAny(Kind.INVALID, faults);
    }

    public static void ifAny(Kind kind, List<Fault> faults) {
        if (!faults.isEmpty()) {
            throw new Refusal(kind, faults);
        }
    }

    public Kind kind() {
        return kind;
    }

    /** The first fault's code. */
    public String code() {
        return faults[0].code();
    }

    /** The first 200; the message gives the full count. */
    public List<Fault> faults() {
        return List.of(faults);
    }

    private static String summary(List<Fault> faults) {
        return faults.get(0).describe() + (faults.size() > 1 ? say("core.and-more", faults.size() - 1) : "");
    }
}
