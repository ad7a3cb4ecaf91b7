package io.tuoguan.platform.across;

import static io.tuoguan.core.message.Messages.say;

import io.tuoguan.core.Names;
import io.tuoguan.core.Refusal;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the parameter {@code kind}. */
final class Kinds {

    private Kinds() {}

    /** Null where none is given. */
    static <E extends Enum<E>> @Nullable E parse(Class<E> type, @Nullable String kind) {
        return kind == null || kind.isEmpty()
                ? null
                : Names.parse(type, kind)
                        .orElseThrow(() -> Refusal.malformed(
                                "bad-request",
                                say(
                                        "platform.unknown-kind",
                                        kind,
                                        Arrays.stream(type.getEnumConstants())
                                                .map(Names::of)
                                                .collect(Collectors.joining(", ")))));
    }
}
