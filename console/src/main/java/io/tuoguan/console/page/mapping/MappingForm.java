package io.tuoguan.console.page.mapping;

import static io.tuoguan.console.view.Text.t;
import static io.tuoguan.core.message.Messages.say;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.tuoguan.console.view.CodeWords;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.FormValues;
import io.tuoguan.console.view.Text;
import io.tuoguan.core.Fault;
import io.tuoguan.core.intake.FileKind;
import io.tuoguan.core.intake.Mapping;
import io.tuoguan.core.layout.Columns;
import io.tuoguan.core.sheet.Cells;
import java.math.BigDecimal;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Turns a mapping into a form about a sample's columns and words, and such a form back into a mapping. A field that is
 * left blank says nothing, so its column or word is read as it would be without a mapping.
 */
record MappingForm(String source, FileKind kind, Sample sample) {
    static final String ID = "columns";
    private static final String DISMISS = "-";
    private static final int MOST_WORDS = 30;
    /** The roles whose words a mapping may explain, with what they can mean. */
    private static final Map<String, List<String>> MEANINGS = Map.of(
            "side", List.of("buy", "sell"),
            "business", List.of("buy", "sell"),
            "open_close", List.of("open", "close"),
            "direction", List.of("debit", "credit"),
            "market", List.of("SH", "SZ", "BJ", "HK", "IB", "OF"),
            "type", List.of("close", "nav", "settlement", "clean_price", "full_price", "income_per_10k"));

    private static final Set<String> OFTEN_CONSTANT = Set.of("market", "currency", "broker");
    private static final Set<String> OFTEN_SCALED = Set.of("quantity", "amount", "close", "rate", "debit", "credit");

    /** A role in both languages. Any other name stays as it is. */
    static Text name(String role) {
        Text name = CodeWords.of("column." + role).text();
        return name.en().equals("column." + role) ? Text.of(role) : name;
    }

    /** What a word of a file can mean, in both languages. */
    static Text word(String meaning) {
        Text word = CodeWords.of("meaning." + meaning).text();
        return word.en().equals("meaning." + meaning) ? name(meaning) : word;
    }

    /** The mapping for files that have all of the sample's columns. */
    Mapping withHeadings(Mapping mapping) {
        return new Mapping(
                kind,
                mapping.columns(),
                mapping.values(),
                mapping.constants(),
                mapping.skip(),
                mapping.settlesIn(),
                mapping.dismiss(),
                mapping.scale(),
                headings());
    }

    Form of(Mapping mapping) {
        Form form = new Form(ID, "预览", "Preview")
                .wide()
                .hint(
                        "为每一列选择它的含义；“—”表示按表头自动识别，识别结果写在箭头后。含数字而未识别的列须指定或忽略。",
                        "Say what each column holds. With “—” it goes by its heading, as the arrow shows. An unknown"
                                + " column of figures must be mapped or dismissed.");
        Map.of("source", source, "kind", kind.id(), "sample", sample.packed())
                .forEach((name, value) -> form.field("hidden", name, "", "").preset(value));
        Columns columns = mapping.columnsIn(sample.sheets());
        List<String> headings = headings();
        List<Form.Option> roles = Stream.concat(
                        Stream.of(new Form.Option(DISMISS, t("忽略此列", "Dismiss it"))),
                        mapping.layout().roles().stream().map(role -> new Form.Option(role, name(role))))
                .toList();
        form.section(t("各列", "Columns"));
        for (int i = 0; i < headings.size(); i++) {
            String heading = headings.get(i);
            Optional<String> role = columns.roleOf(heading);
            Text label = role.map(found -> t("{} → {}", "{} → {}").with(heading, name(found)))
                    .orElseGet(() -> columns.unknown().contains(heading)
                            ? t("{}（未识别）", "{} (unknown)").with(heading)
                            : t("{}（不读取）", "{} (not read)").with(heading));
            form.options("column-" + i, label, roles)
                    .preset(
                            mapping.dismiss().contains(heading)
                                    ? DISMISS
                                    : role.filter(columns::isMapped)
                                            .filter(found -> !found.equals("other_fees")
                                                    || mapping.columns()
                                                            .getOrDefault(found, List.of())
                                                            .contains(heading))
                                            .orElse(""));
        }
        form.section(t("各行", "Rows"));
        for (int i = 0; i < headings.size(); i++) {
            addWords(form, mapping, columns, i);
        }
        form.options(
                        "skip-column",
                        t("另跳过：此列…", "Also leave out rows where…"),
                        headings.stream().map(Form.Option::of).toList())
                .text("skip-word", "…为此内容的行", "…has this text");
        addSettings(form, mapping, columns);
        return form.does(any -> {});
    }

    /** Adds what cannot be read to {@code faults}. */
    Mapping read(FormValues form, List<Fault> faults) {
        List<String> headings = headings();
        Map<String, List<String>> columns = new TreeMap<>();
        for (int i = 0; i < headings.size(); i++) {
            if (form.has("column-" + i)) {
                add(columns, form.text("column-" + i), headings.get(i));
            }
        }
        List<String> dismiss = Optional.ofNullable(columns.remove(DISMISS)).orElse(List.of());
        Map<String, Map<String, String>> values = new TreeMap<>();
        Map<String, List<String>> skip = new TreeMap<>();
        Map<String, String> constants = new TreeMap<>();
        Map<String, BigDecimal> scale = new TreeMap<>();
        for (String field :
                form.texts().keySet().stream().filter(form::has).sorted().toList()) {
            String[] parts = field.split("~", -1);
            String value = form.text(field);
            if (parts.length == 4 && value.equals(DISMISS)) {
                add(skip, decode(parts[2]), decode(parts[3]));
            } else if (parts.length == 4) {
                values.computeIfAbsent(parts[1], role -> new TreeMap<>()).put(decode(parts[3]), value);
            } else if (field.startsWith("constant~")) {
                constants.put(parts[1], value);
            } else if (field.startsWith("scale~")) {
                Cells.figure(value)
                        .ifPresentOrElse(
                                factor -> scale.put(parts[1], factor),
                                () -> faults.add(Fault.of("bad-mapping", say("console.mapping.bad-scale", value))));
            }
        }
        if (form.has("skip-column") && form.has("skip-word")) {
            add(skip, form.text("skip-column"), form.text("skip-word"));
        }
        Integer settlesIn = form.has("settles") ? form.wholeNumber("settles") : null;
        return new Mapping(kind, columns, values, constants, skip, settlesIn, dismiss, scale, headings);
    }

    /** A field for each word of a column whose words have meanings, and for each word that is already skipped. */
    private void addWords(Form form, Mapping mapping, Columns columns, int column) {
        String heading = headings().get(column);
        String role = columns.roleOf(heading).orElse("");
        Map<String, String> meant = mapping.values().getOrDefault(role, Map.of());
        List<String> skipped = mapping.skip().getOrDefault(heading, List.of());
        List<Form.Option> options = Stream.concat(
                        Stream.concat(MEANINGS.getOrDefault(role, List.of()).stream(), meant.values().stream())
                                .distinct()
                                .map(meaning -> new Form.Option(meaning, word(meaning))),
                        Stream.of(new Form.Option(DISMISS, t("跳过这些行", "Leave these rows out"))))
                .toList();
        Stream<String> found = MEANINGS.containsKey(role)
                ? columns.cells()
                        .map(cells -> cells.get(column))
                        .filter(word -> !word.isEmpty())
                        .distinct()
                        .limit(MOST_WORDS)
                : Stream.empty();
        Stream.of(found, meant.keySet().stream(), skipped.stream())
                .flatMap(words -> words)
                .distinct()
                .forEach(word -> form.options(
                                String.join("~", "word", role, encode(heading), encode(word)),
                                t("{}：{}", "{}: {}").with(heading, word),
                                options)
                        .preset(skipped.contains(word) ? DISMISS : meant.get(word)));
    }

    private void addSettings(Form form, Mapping mapping, Columns columns) {
        form.section(t("其他", "Settings"));
        for (String role : mapping.layout().roles()) {
            boolean sole = kind == FileKind.PRICES && role.equals("security");
            if (mapping.constants().containsKey(role)
                    || (!columns.has(role) && (sole || OFTEN_CONSTANT.contains(role)))) {
                Text label = t("{}（各行相同）", "{}, for every row").with(name(role));
                form.text("constant~" + role, label.zh(), label.en())
                        .preset(mapping.constants().get(role));
            }
            if (mapping.scale().containsKey(role) || (columns.has(role) && OFTEN_SCALED.contains(role))) {
                Text label = t("{}乘以", "Multiply {} by").with(name(role));
                form.figure("scale~" + role, label.zh(), label.en())
                        .preset(mapping.scale().get(role));
            }
        }
        if (kind == FileKind.TRADES) {
            form.options(
                            "settles",
                            t("交收期（无交收日期时）", "Settles, if no date is given"),
                            Stream.iterate(0, days -> days + 1)
                                    .limit(10)
                                    .map(days -> new Form.Option(days.toString(), Text.of("T+" + days)))
                                    .toList())
                    .preset(mapping.settlesIn());
        }
    }

    private List<String> headings() {
        return Mapping.byHeadings(kind).columnsIn(sample.sheets()).headings();
    }

    private static void add(Map<String, List<String>> lists, String key, String item) {
        lists.computeIfAbsent(key, first -> new ArrayList<>()).add(item);
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace('%', '$');
    }

    private static String decode(String text) {
        return URLDecoder.decode(text.replace('$', '%'), UTF_8);
    }
}
