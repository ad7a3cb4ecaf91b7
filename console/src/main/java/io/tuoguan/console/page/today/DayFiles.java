package io.tuoguan.console.page.today;

import io.tuoguan.console.client.Api;
import io.tuoguan.console.client.Failure;
import io.tuoguan.console.view.Cell;
import io.tuoguan.console.view.Table;
import io.tuoguan.console.view.Words;
import io.tuoguan.contract.model.NoteJson;
import io.tuoguan.contract.model.ReceiptJson;
import io.tuoguan.contract.model.ReviewPageJson;
import io.tuoguan.core.Upload;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Sends files to where their names say: {@code prices.csv} to the shared data, and {@code 990001-trades.csv} to that fund. */
record DayFiles(Api valuation) {

    private static final List<String> KINDS = List.of(
            "securities",
            "prices",
            "fx",
            "actions",
            "indices",
            "events",
            "trades",
            "registrar",
            "payments",
            "manager-nav");
    private static final Pattern NAME = Pattern.compile(
            "(?i)(?:(.+?)[-_ ])??(" + String.join("|", KINDS) + ")(?:[-_ (][-_ ()\\d]*)?\\.(?:csv|xlsx?)");

    record Outcome(
            String file,
            Cell result,
            @Nullable Object rows,
            @Nullable Object added,
            List<String> details) {}

    /** Securities go first, since the others name them. One that is refused stops no other. */
    Table<Outcome> send(List<Upload> files) {
        List<Outcome> outcomes = files.stream()
                .sorted(Comparator.comparing(
                        file -> !file.name().toLowerCase(Locale.ROOT).contains("securities")))
                .map(this::send)
                .toList();
        return Table.of("导入结果", "Files received", outcomes)
                .column("文件", "File", Outcome::file)
                .column("结果", "Result", Outcome::result)
                .column("行数", "Rows", Outcome::rows)
                .column("新增", "New", Outcome::added)
                .column("说明", "Details", Outcome::details)
                .once();
    }

    private Outcome send(Upload file) {
        Matcher name = NAME.matcher(file.name());
        try {
            if (!name.matches()) {
                throw new Failure(
                        422,
                        "unknown-file",
                        List.of("name it KIND.csv or CODE-KIND.csv, where KIND is one of " + String.join(", ", KINDS)));
            }
            String kind = name.group(2).toLowerCase(Locale.ROOT);
            if (name.group(1) == null && KINDS.indexOf(kind) > KINDS.indexOf("indices")) {
                throw new Failure(
                        422, "unknown-file", List.of("put the fund's code first, as in 990001-" + file.name()));
            }
            if (kind.equals("manager-nav")) {
                int reviews = valuation
                        .fund(name.group(1))
                        .upload(ReviewPageJson.class, file, "/manager-navs")
                        .getItems()
                        .size();
                return new Outcome(file.name(), Words.of("stored"), reviews, null, List.of());
            }
            ReceiptJson receipt = name.group(1) == null
                    ? valuation.upload(ReceiptJson.class, file, "/market/inputs/{}", kind)
                    : valuation.fund(name.group(1)).upload(ReceiptJson.class, file, "/inputs/{}", kind);
            return new Outcome(
                    file.name(),
                    Words.of("stored"),
                    receipt.getRows(),
                    receipt.getAdded(),
                    receipt.getNotes().stream().map(NoteJson::getMessage).toList());
        } catch (Failure failure) {
            return new Outcome(file.name(), Words.of("rejected"), null, null, failure.details());
        }
    }
}
