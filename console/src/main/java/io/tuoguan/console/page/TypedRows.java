package io.tuoguan.console.page;

import io.tuoguan.console.client.Failure;
import io.tuoguan.console.site.Visit;
import io.tuoguan.contract.call.Call;
import io.tuoguan.core.Json;
import io.tuoguan.core.Upload;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/** Makes the table that a service reads out of what was typed into a form. */
public final class TypedRows {

    /** The name under which the table is kept, and by which figures cite it. */
    private static final String NAME = "typed.json";

    private TypedRows() {}

    public static <T> T send(Visit visit, List<Map<String, String>> rows, Function<byte[], Call<T>> call) {
        return atFields(() -> visit.upload(new Upload(NAME, Json.bytes(rows)), call));
    }

    /** The user never saw that table, so each fault in it is shown at the field that is named as its column is. */
    public static <T> T atFields(Supplier<T> sending) {
        try {
            return sending.get();
        } catch (Failure failure) {
            if (failure.faults().stream().allMatch(fault -> fault.file() == null)) {
                throw failure;
            }
            throw Failure.of(failure.faults().stream()
                    .map(fault -> fault.atField(fault.field()))
                    .toList());
        }
    }
}
