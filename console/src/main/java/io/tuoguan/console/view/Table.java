package io.tuoguan.console.view;

import static io.tuoguan.console.view.Text.t;
import static io.tuoguan.core.message.Messages.say;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.TemplateInstance;
import io.tuoguan.client.Slice;
import io.tuoguan.console.client.Failure;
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
            List<Move> moves,
            @Nullable Link export) {}

    public record Move(Text label, Link link) {}

    /** {@code cells} are those of the items that are loaded. */
    record Column<T>(Text label, Function<T, @Nullable Object> value, List<Cell> cells) {

        boolean hasText() {
            return cells.stream().anyMatch(cell -> !cell.text().isEmpty());
        }

        boolean hasBars() {
            return cells.stream().anyMatch(cell -> cell.bar() != null);
        }

        Heading heading() {
            return new Heading(
                    label.isEmpty() ? t("图示", "Graph") : label,
                    cells.stream().anyMatch(cell -> cell.figure() != null) ? "figure" : "");
        }
    }

    private final Text title;
    private final List<T> items;
    private final List<Column<T>> columns = new ArrayList<>();
    private Text whenEmpty = t("暂无记录。", "Nothing yet.");
    private String style = "";
    private String id;
    private @Nullable LongList<T> whole;
    private @Nullable RowChoice choice;
    private boolean live;
    private boolean lasting = true;

    private Table(Text title, List<T> items) {
        this.title = title;
        this.items = items;
        this.id = title.en()
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
    }

    public static <T> Table<T> of(String zh, String en, List<T> items) {
        return new Table<>(t(zh, en), items);
    }

    /** Shows one part of a list that is too long to load, and exports all of it. */
    public static <T> Table<T> of(String zh, String en, LongList<T> list) {
        Table<T> table = of(zh, en, list.items());
        table.whole = list;
        return table;
    }

    public Table<T> column(String zh, String en, Function<T, @Nullable Object> value) {
        columns.add(new Column<>(
                t(zh, en),
                value,
                items.stream().map(item -> Cell.of(value.apply(item))).toList()));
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
        return id;
    }

    /** Its id names it in its export's address, so it must differ from the others on its page. */
    void nameApartFrom(Set<String> taken) {
        String stem = id.isEmpty() ? "table" : id;
        id = stem;
        for (int number = 2; taken.contains(id); number++) {
            id = stem + "-" + number;
        }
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
        String asked = view.here().value("from-" + id);
        int first = asked.matches("\\d{1,9}") && Integer.parseInt(asked) < items.size() ? Integer.parseInt(asked) : 0;
        int end = lasting ? Math.min(items.size(), first + ROWS) : items.size();
        List<Column<T>> filled = columns.stream()
                .filter(column -> column.hasText() || column.hasBars())
                .toList();
        List<Row> rows = IntStream.range(first, end)
                .mapToObj(row -> new Row(
                        choice == null ? "" : choice.keys().get(row),
                        filled.stream().map(column -> column.cells.get(row)).toList()))
                .toList();
        Link here = view.here();
        return Templates.table(
                view,
                this,
                new Sheet(
                        filled.stream().map(Column::heading).toList(),
                        rows,
                        count(first, end, here),
                        moves(first, end, here),
                        lasting && !items.isEmpty() ? here.with("export", id) : null));
    }

    /** A plus sign says that more rows follow than have been counted. */
    private String count(int first, int end, Link here) {
        long before = rowsBefore(here);
        String total = (before + items.size()) + (nextCursor().isEmpty() ? "" : "+");
        return before == 0 && end - first == items.size()
                ? total
                : (before + first + 1) + "–" + (before + end) + " / " + total;
    }

    /** A cursor leads only forwards, so from a later part the way back is through the start. */
    private List<Move> moves(int first, int end, Link here) {
        String from = "from-" + id;
        List<Move> moves = new ArrayList<>();
        if (whole != null && !whole.isAtStart(here)) {
            moves.add(new Move(
                    t("第一页", "First"), whole.from("", here).with(from, "").with("after-" + id, "")));
        }
        if (first > 0) {
            moves.add(new Move(t("上一页", "Previous"), here.with(from, Math.max(0, first - ROWS))));
        }
        if (end < items.size()) {
            moves.add(new Move(t("下一页", "Next"), here.with(from, end)));
        } else if (whole != null && !nextCursor().isEmpty()) {
            moves.add(new Move(
                    t("下一页", "Next"),
                    whole.from(nextCursor(), here).with(from, "").with("after-" + id, rowsBefore(here) + end)));
        }
        return moves;
    }

    private long rowsBefore(Link here) {
        String stated = here.value("after-" + id);
        return whole != null && !whole.isAtStart(here) && stated.matches("\\d{1,12}") ? Long.parseLong(stated) : 0;
    }

    private String nextCursor() {
        return whole == null ? "" : whole.part().next();
    }

    Function<String, Slice<T>> reader() {
        return whole == null ? cursor -> new Slice<>(items, "") : whole.reader();
    }

    /** A column that is empty in one part of a long list may be filled in another, so there it is kept. */
    List<Column<T>> exported() {
        return columns.stream()
                .filter(column -> column.hasText() || ((whole != null || items.isEmpty()) && !column.hasBars()))
                .toList();
    }
}
