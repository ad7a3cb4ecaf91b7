package io.tuoguan.console.view;

import static io.tuoguan.console.view.Text.t;
import static io.tuoguan.core.message.Messages.say;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.TemplateInstance;
import io.tuoguan.client.Slice;
import io.tuoguan.console.client.Failure;
import io.tuoguan.core.Workbooks;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Shows items as rows and columns, a hundred rows at a time. A column that is empty for every item is left out. */
public final class Table<T> implements Block {

    private static final int ROWS = 100;

    public record Heading(Text label, String style) {}

    /** {@code key} is the value of the row's check box, and empty if it has none. */
    public record Row(String key, List<Cell> cells) {

        /** What a screen reader calls the check box. */
        public Text name() {
            return Text.join(cells.stream().limit(3).map(Cell::text).toList());
        }
    }

    /** The rows that are shown, and the ways to the others. */
    public record Sheet(
            List<Heading> header,
            List<Row> rows,
            String count,
            @Nullable Link previous,
            @Nullable Link next,
            @Nullable Link export) {}

    private record Column(Text label, List<Cell> cells) {}

    private final Text title;
    private final List<T> items;
    private final List<Column> columns = new ArrayList<>();
    private Text whenEmpty = t("暂无记录。", "Nothing yet.");
    private String style = "";
    private String cursor = "";
    private @Nullable RowChoice choice;
    private boolean live;
    private boolean lasting = true;

    private Table(Text title, List<T> items) {
        this.title = title;
        this.items = items;
    }

    public static <T> Table<T> of(String zh, String en, List<T> items) {
        return new Table<>(t(zh, en), items);
    }

    /** Shows one part of a list that is too long to load. Its page reads the query's {@code cursor}. */
    public static <T> Table<T> of(String zh, String en, Slice<T> part) {
        Table<T> table = of(zh, en, part.items());
        table.cursor = part.next();
        return table;
    }

    public Table<T> column(String zh, String en, Function<T, @Nullable Object> value) {
        List<Cell> cells =
                items.stream().map(item -> Cell.of(value.apply(item))).toList();
        if (cells.stream().anyMatch(cell -> !cell.text().isEmpty() || cell.bar() != null)) {
            columns.add(new Column(t(zh, en), cells));
        }
        return this;
    }

    /** Gives each row a check box that is sent with the form. A row whose key is null has none. */
    public Table<T> choose(Form form, String name, Function<T, @Nullable String> key) {
        choice = new RowChoice(
                form,
                name,
                items.stream()
                        .map(item -> requireNonNullElse(key.apply(item), ""))
                        .toList());
        return this;
    }

    /** The rows that were chosen. It refuses the form if there is none, or if one can no longer be chosen. */
    public List<T> chosen(FormValues values) {
        RowChoice boxes = requireNonNull(choice);
        Set<String> ticked = Set.copyOf(values.all(boxes.name()));
        if (ticked.isEmpty()) {
            throw new Failure(422, "none-chosen", List.of(say("console.none-chosen")));
        } else if (!Set.copyOf(boxes.keys()).containsAll(ticked)) {
            throw new Failure(409, "not-offered", List.of(say("console.chosen-gone")));
        }
        return IntStream.range(0, items.size())
                .filter(row -> ticked.contains(boxes.keys().get(row)))
                .mapToObj(items::get)
                .toList();
    }

    public @Nullable RowChoice choice() {
        return choice == null || choice.offered().isEmpty() ? null : choice;
    }

    public Table<T> whenEmpty(String zh, String en) {
        whenEmpty = t(zh, en);
        return this;
    }

    public Table<T> half() {
        style = "half";
        return this;
    }

    /** Reloads itself while this holds. */
    public Table<T> liveWhile(boolean changing) {
        live = changing;
        return this;
    }

    /** Marks the table as a form's answer. No address leads back to it, so it has no paging and no export. */
    public Table<T> once() {
        lasting = false;
        return this;
    }

    public String id() {
        return title.en().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
    }

    public Text title() {
        return title;
    }

    public Text emptyText() {
        return whenEmpty;
    }

    public String style() {
        return style;
    }

    public boolean live() {
        return live;
    }

    @Override
    public TemplateInstance shown(RenderContext view) {
        String name = "from-" + id();
        String asked = view.here().value(name);
        int first = asked.matches("\\d{1,9}") && Integer.parseInt(asked) < items.size() ? Integer.parseInt(asked) : 0;
        int end = lasting ? Math.min(items.size(), first + ROWS) : items.size();
        Link next = end < items.size()
                ? view.here().with(name, end)
                : cursor.isEmpty() ? null : view.here().with(name, "").with("cursor", cursor);
        return Templates.table(
                view,
                this,
                new Sheet(
                        columns.stream()
                                .map(column -> new Heading(
                                        column.label,
                                        column.cells.stream().anyMatch(cell -> cell.figure() != null) ? "figure" : ""))
                                .toList(),
                        IntStream.range(first, end)
                                .mapToObj(row -> new Row(
                                        choice == null ? "" : choice.keys().get(row),
                                        columns.stream()
                                                .map(column -> column.cells.get(row))
                                                .toList()))
                                .toList(),
                        end - first == items.size()
                                ? items.size() + (cursor.isEmpty() ? "" : "+")
                                : "%d–%d / %d".formatted(first + 1, end, items.size()),
                        first == 0 ? null : view.here().with(name, Math.max(0, first - ROWS)),
                        next,
                        lasting && !items.isEmpty() ? view.here().with("export", id()) : null));
    }

    /** Every row that was loaded. Text is stored as text, so nothing that a user wrote runs as a formula. */
    byte[] workbook(RenderContext view) {
        List<Column> worded = columns.stream()
                .filter(column ->
                        column.cells.stream().anyMatch(cell -> !cell.text().isEmpty()))
                .toList();
        return Workbooks.write(workbook -> {
            var sheet = workbook.newWorksheet(view.say(title));
            for (int column = 0; column < worded.size(); column++) {
                Workbooks.put(sheet, 0, column, view.say(worded.get(column).label))
                        .bold()
                        .set();
                for (int row = 0; row < items.size(); row++) {
                    Cell cell = worded.get(column).cells.get(row);
                    Workbooks.put(sheet, row + 1, column, requireNonNullElse(cell.figure(), view.say(cell.text())))
                            .set();
                }
                sheet.width(column, 20);
            }
            Workbooks.printOnePageWide(sheet, 0);
        });
    }
}
