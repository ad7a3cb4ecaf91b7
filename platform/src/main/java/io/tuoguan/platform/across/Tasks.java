package io.tuoguan.platform.across;

import static java.util.Objects.requireNonNullElse;

import io.tuoguan.contract.model.TaskJson;
import io.tuoguan.core.Names;
import io.tuoguan.core.Sha256;
import io.tuoguan.platform.PlatformBeans;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import org.jspecify.annotations.Nullable;

/** Gives tasks their deadlines and their places in the one queue of all services. */
public final class Tasks {

    private static final LocalTime END_OF_DAY = LocalTime.of(23, 59, 59);
    private static final int HASH_DIGITS = 16;

    private Tasks() {}

    /** The deadline of something that is due on a day, at this time or else at the day's end. */
    public static @Nullable OffsetDateTime due(@Nullable LocalDate day, @Nullable LocalTime time) {
        return day == null
                ? null
                : day.atTime(requireNonNullElse(time, END_OF_DAY))
                        .atZone(PlatformBeans.BUSINESS_ZONE)
                        .toOffsetDateTime();
    }

    /** Sets its position: by deadline, and after all that have one, by the day that it is about. */
    public static TaskJson placed(TaskJson task) {
        String when = task.getDue() != null
                ? "0" + digits(task.getDue().toEpochSecond())
                : "1" + digits(task.getDate() == null ? 0 : task.getDate().toEpochDay());
        String identity =
                task.getDate() + "\n" + task.getCategory() + "\n" + task.getCurrency() + "\n" + task.getSubject();
        return task.position(String.join(
                ".",
                when,
                requireNonNullElse(task.getFund(), ""),
                Names.of(task.getKind()),
                digits(requireNonNullElse(task.getNumber(), 0L)),
                Sha256.of(identity).substring(0, HASH_DIGITS)));
    }

    /** Thirteen digits, which sort as the numbers do. */
    private static String digits(long number) {
        return Long.toString(2_000_000_000_000L + Math.max(-999_999_999_999L, Math.min(number, 999_999_999_999L)));
    }
}
