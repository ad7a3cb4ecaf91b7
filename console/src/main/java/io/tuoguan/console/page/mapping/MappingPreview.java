package io.tuoguan.console.page.mapping;

import static io.tuoguan.console.view.Text.t;
import static io.tuoguan.core.message.Messages.say;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.tuoguan.console.view.Block;
import io.tuoguan.console.view.Facts;
import io.tuoguan.console.view.Notice;
import io.tuoguan.console.view.Table;
import io.tuoguan.console.view.Text;
import io.tuoguan.console.view.Tone;
import io.tuoguan.core.Fault;
import io.tuoguan.core.Json;
import io.tuoguan.core.Note;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.calendar.CalendarId;
import io.tuoguan.core.calendar.Calendars;
import io.tuoguan.core.intake.Inspection;
import io.tuoguan.core.intake.Inspector;
import io.tuoguan.core.intake.Mapping;
import io.tuoguan.core.layout.Columns;
import io.tuoguan.core.layout.Rules;
import io.tuoguan.core.sheet.ReadSettings;
import io.tuoguan.core.sheet.Reading;
import io.tuoguan.core.sheet.Sheets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads a sample under a mapping, as an import would, and shows what comes of it. */
final class MappingPreview {
    private static final int ROWS = 10;
    private static final int NOTES = 12;

    private final Sample sample;
    private final Mapping mapping;
    private final List<Fault> faults;
    private final List<Block> blocks = new ArrayList<>();

    /** {@code typed} are the faults of the form itself. */
    MappingPreview(Sample sample, Mapping mapping, List<Fault> typed) {
        this.sample = sample;
        this.mapping = mapping;
        this.faults = new ArrayList<>(typed);
        try {
            read(Mapping.read(say("console.mapping.itself"), Json.write(mapping).getBytes(UTF_8)));
        } catch (Refusal refusal) {
            faults.addAll(refusal.faults());
        }
    }

    List<Fault> faults() {
        return faults;
    }

    /** The totals, rows and notes. None while the sample has faults. */
    List<Block> blocks() {
        return blocks;
    }

    Block original() {
        return rows(
                t("样例原文", "The sample as it is"), mapping.columnsIn(sample.sheets()), Text::of, (role, cell) -> cell);
    }

    private void read(Mapping checked) {
        Reading reading = new Reading(sample.file(), ReadSettings.NONE);
        Inspection found = reading.during(() -> Inspector.inspect(sample.sheets(), checked));
        faults.addAll(found.problems());
        if (!faults.isEmpty()) {
            return;
        }
        Facts totals = Facts.headline()
                .add(
                        sample.whole() ? t("记录数", "Records") : t("记录数（仅文件开头）", "Records, of the file's start"),
                        found.records())
                .add("起始日", "From", found.from())
                .add("日期", "Date", found.date());
        found.totals().entrySet().stream()
                .limit(4)
                .forEach(total -> totals.add(MappingForm.name(total.getKey()), total.getValue()));
        blocks.add(totals);
        byte[] table = checked.apply(sample.sheets(), Calendars.bundled().get(CalendarId.EXCHANGE))
                .table();
        blocks.add(rows(
                t("预览：读入后的前几行", "Preview: the first rows as they are read"),
                Columns.of(Sheets.read(sample.file(), table), checked.layout(), Rules.NONE),
                MappingForm::name,
                (role, cell) -> role.equals("daily_ref")
                        ? ""
                        : role.matches("side|type") && !cell.isEmpty() ? MappingForm.word(cell) : cell));
        List<String> notes =
                Note.atMost(NOTES, Stream.concat(found.notes().stream(), reading.notes().stream())).stream()
                        .map(Note::message)
                        .toList();
        if (!notes.isEmpty()) {
            blocks.add(new Notice(Tone.PLAIN, t("导入时将提示：", "An import will note:"), notes));
        }
    }

    private static Block rows(
            Text title, Columns columns, Function<String, Text> label, BiFunction<String, String, Object> shown) {
        Table<List<String>> table = Table.of(
                        title.zh(), title.en(), columns.cells().limit(ROWS).toList())
                .once();
        List<String> headings = columns.headings();
        for (int i = 0; i < headings.size(); i++) {
            int column = i;
            Text name = label.apply(headings.get(column));
            table.column(name.zh(), name.en(), cells -> shown.apply(headings.get(column), cells.get(column)));
        }
        return table;
    }
}
