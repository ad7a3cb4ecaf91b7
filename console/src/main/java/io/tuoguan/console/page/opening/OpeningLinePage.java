package io.tuoguan.console.page.opening;

import static io.tuoguan.console.view.Text.t;

import io.tuoguan.console.client.Failure;
import io.tuoguan.console.site.Screen;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Cell;
import io.tuoguan.console.view.CodeWords;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.FormValues;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Table;
import io.tuoguan.console.view.Text;
import io.tuoguan.contract.call.ValuationCalls;
import io.tuoguan.contract.model.OpeningDraftJson;
import io.tuoguan.contract.model.OpeningLineDetailsJson;
import io.tuoguan.contract.model.OpeningLineJson;
import io.tuoguan.core.Fault;
import io.tuoguan.core.Names;
import io.tuoguan.core.table.TableBalance;
import io.tuoguan.core.takeover.DetailColumn;
import io.tuoguan.core.takeover.DetailLines;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Corrects what a takeover makes of one line of the 估值表. A field that is left blank is assumed again. */
record OpeningLinePage(Visit visit, Page page, OpeningDraftJson draft) {
    private static final List<DetailColumn> ORDER = List.of(DetailColumn.values());

    void build(String line) {
        List<OpeningLineJson> filled = of(draft.getLines(), line);
        List<Map<String, String>> given = of(draft.getGiven(), line).stream()
                .map(OpeningLinePage::confirmed)
                .toList();
        page.add(Table.of("现在的处理", "As it stands", filled)
                .column("科目", "Line", each -> Cell.of(title(each.getLine())))
                .column("名称", "Name", each -> Text.ofMessage(each.getName()))
                .column("金额", "Amount", OpeningLinePage::amount)
                .column("明细", "Details", each -> inWords(each.getCells()))
                .whenEmpty("尚未填写明细。", "No details have been given."));
        Set<DetailColumn> usual = usual(line, filled);
        Stream.concat(given.stream(), filled.stream().map(OpeningLineJson::getCells))
                .flatMap(cells -> cells.keySet().stream())
                .forEach(column -> Names.parse(DetailColumn.class, column).ifPresent(usual::add));
        page.add(new Form("line", t("更正 {}", "Correct {}").with(title(line)))
                .hint(
                        "只填确知的项目，留空的仍按假设处理。分几笔到期的款项或分几次买入的股票，每笔一行，并填写各笔的金额或数量。",
                        "Fill in only what you know; the rest stays assumed. An amount that"
                                + " falls due in parts, or shares"
                                + " that were bought at several times, take a line each, with its amount or quantity.")
                .lines("part", t("明细", "Details"), given, (part, cells) -> ORDER.stream()
                        .filter(usual::contains)
                        .forEach(column -> field(part, column)
                                .preset(cells.orElse(Map.of()).get(column.column()))))
                .button("save", "保存并重新预览", "Save and preview again")
                .uncheckedButton("back", "返回", "Go back")
                .wide()
                .answers(values -> {
                    if (!values.pressed("back")) {
                        save(line, values.lines("part"));
                    }
                    return Form.Result.go(visit.link(Screen.OPENING));
                }));
    }

    /** Three words stand for the whole fund where a line's code would. */
    static Text title(String line) {
        return switch (line) {
            case "shares" -> t("其余股票", "The other shares");
            case "taxable_gains" -> t("应税价差", "Taxable gains");
            case "futures" -> t("期货盈亏", "Futures' gain");
            default -> Text.of(line.replace("_", ""));
        };
    }

    static @Nullable BigDecimal amount(OpeningLineJson row) {
        return Optional.ofNullable(row.getCells().get("amount"))
                .map(BigDecimal::new)
                .orElse(null);
    }

    static List<Text> inWords(Map<String, String> cells) {
        return ORDER.stream()
                .map(DetailColumn::column)
                .filter(column -> cells.containsKey(column) && !column.equals("amount"))
                .map(column ->
                        t("{}：{}", "{}: {}").with(label(column), inWords(column, cells.getOrDefault(column, ""))))
                .toList();
    }

    static Text inWords(String column, String value) {
        return switch (column) {
            case "treat_as" -> CodeWords.inGroup("treat_as", value);
            case "outright", "rolled_over" -> Cell.of(Boolean.valueOf(value)).text();
            case "collateral_kind" -> CodeWords.of(value).text();
            default -> Text.of(value);
        };
    }

    private void save(String line, List<FormValues> parts) {
        List<Map<String, String>> rows = parts.stream()
                .map(part -> ORDER.stream()
                        .map(DetailColumn::column)
                        .filter(part::has)
                        .collect(Collectors.toMap(Function.identity(), part::text)))
                .toList();
        try {
            visit.send(ValuationCalls.putOpeningLine(
                    visit.fund(), new OpeningLineDetailsJson().line(line).parts(rows)));
        } catch (Failure failure) {
            // The line's rows come last in the details file, after its heading and the other lines' rows.
            int first = 2 + draft.getGiven().size() - of(draft.getGiven(), line).size();
            List<Fault> faults = failure.faults().stream()
                    .map(fault -> fault.row() != null
                                    && fault.row() >= first
                                    && Names.parse(DetailColumn.class, String.valueOf(fault.field()))
                                            .isPresent()
                            ? fault.atField("part." + (fault.row() - first) + "." + fault.field())
                            : fault)
                    .toList();
            throw failure.status() == 422 && !faults.isEmpty() ? Failure.of(faults) : failure;
        }
    }

    /** The columns that a line of this kind may take, beside those that it has. */
    private static Set<DetailColumn> usual(String line, List<OpeningLineJson> filled) {
        String role = filled.stream()
                .map(row -> row.getCells().getOrDefault("treat_as", ""))
                .findFirst()
                .orElse("");
        String columns =
                switch (role) {
                    case "repo", "reverse_repo" ->
                        "security due_date interest_start rate_pct day_basis quantity counterparty outright rolled_over"
                                + " collateral_kind collateral_value";
                    case "time_deposit", "loan" ->
                        "security due_date interest_start rate_pct day_basis quantity counterparty";
                    case "derivative" -> "security due_date multiplier margin_pct counterparty";
                    case "" -> withoutRole(line);
                    default -> "amount due_date rate_pct counterparty";
                };
        return Stream.of(columns.split(" "))
                .flatMap(column -> Names.parse(DetailColumn.class, column).stream())
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(DetailColumn.class)));
    }

    /** A share's code stands for its purchases, and an account of holdings for locked or lent shares. */
    private static String withoutRole(String line) {
        if (line.contains(".")) {
            return "bought quantity dividends";
        }
        return line.startsWith("11")
                ? "security due_date discount_pct interest_start rate_pct quantity counterparty"
                : "amount";
    }

    private static Form field(Form form, DetailColumn column) {
        String name = column.column();
        Text label = label(name);
        return switch (column) {
            case TREAT_AS ->
                form.options(
                        name,
                        label,
                        options(name, Stream.of(TableBalance.Role.values()).map(Names::of)));
            case OUTRIGHT, ROLLED_OVER -> form.options(name, label, options(name, Stream.of("true", "false")));
            case DAY_BASIS -> form.options(name, label, options(name, Stream.of("360", "365")));
            case DUE_DATE, INTEREST_START, BOUGHT -> form.field("date", name, label);
            case SECURITY, COUNTERPARTY, COLLATERAL_KIND -> form.field("text", name, label);
            default -> form.field("figure", name, label);
        };
    }

    private static List<Form.Option> options(String column, Stream<String> values) {
        return values.map(value -> new Form.Option(value, inWords(column, value)))
                .toList();
    }

    private static Text label(String column) {
        return CodeWords.inGroup("Assumption", column);
    }

    /** A details file may carry assumptions, which saving the form must not turn into facts. */
    private static Map<String, String> confirmed(OpeningLineJson row) {
        Map<String, String> cells = new HashMap<>(row.getCells());
        cells.keySet().removeAll(List.of(cells.getOrDefault("assumed", "").split(" ", -1)));
        return cells;
    }

    private static List<OpeningLineJson> of(List<OpeningLineJson> rows, String line) {
        return rows.stream()
                .filter(row -> DetailLines.same(row.getLine(), line))
                .toList();
    }
}
