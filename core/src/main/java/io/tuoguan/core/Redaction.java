package io.tuoguan.core;

import java.sql.SQLException;
import java.util.Arrays;
import java.util.logging.LogRecord;
import java.util.regex.Pattern;

/** Keeps personal data out of a log. A failure's message may quote any row, so only its kind and its place are kept. */
public final class Redaction {

    /** What follows "holders/" or "?" in a path, and anything as long as a phone, account or ID number. */
    private static final Pattern PERSONAL =
            Pattern.compile("(?<=/holders/)[^/\\s]+|(?<=\\w\\?)\\w+=\\S*|(?<![-\\w])\\d{11,}[xX]?");

    private static final int MOST_CAUSES = 20;

    /** It logs why a service did not start, which is before it has any data. */
    private static final String STARTER = "io.quarkus.runtime.Application";

    private Redaction() {}

    public static String mask(String text) {
        return PERSONAL.matcher(text).replaceAll("***");
    }

    public static void apply(LogRecord entry) {
        if (STARTER.equals(entry.getLoggerName())) {
            return;
        }
        if (entry.getMessage() != null && PERSONAL.matcher(entry.getMessage()).find()) {
            entry.setMessage(mask(entry.getMessage()));
        }
        if (entry.getParameters() != null) {
            entry.setParameters(Arrays.stream(entry.getParameters())
                    .map(value -> value instanceof Throwable failure
                            ? failure.getClass().getName()
                            : value == null || value instanceof Number ? value : mask(value.toString()))
                    .toArray());
        }
        if (entry.getThrown() != null) {
            entry.setThrown(withoutMessages(entry.getThrown(), MOST_CAUSES));
        }
    }

    private static Throwable withoutMessages(Throwable failure, int causes) {
        Throwable cause = failure.getCause();
        Throwable bare = new Throwable(
                failure.getClass().getName() + (failure instanceof SQLException sql ? " " + sql.getSQLState() : ""),
                cause == null || causes == 0 ? null : withoutMessages(cause, causes - 1));
        bare.setStackTrace(failure.getStackTrace());
        return bare;
    }
}
