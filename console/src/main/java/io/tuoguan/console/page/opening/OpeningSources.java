package io.tuoguan.console.page.opening;

import static io.tuoguan.console.view.Text.t;
import static io.tuoguan.core.message.Messages.say;
import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import io.tuoguan.console.client.Failure;
import io.tuoguan.console.page.HandoverUpload;
import io.tuoguan.console.site.Screen;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Cell;
import io.tuoguan.console.view.CodeWords;
import io.tuoguan.console.view.Facts;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.FormValues;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Text;
import io.tuoguan.contract.call.ValuationCalls;
import io.tuoguan.contract.model.OpeningDraftJson;
import io.tuoguan.contract.model.ValuationJson;
import io.tuoguan.core.Fault;
import io.tuoguan.core.Upload;
import io.tuoguan.core.terms.Terms;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes what a fund opens from: a file, balances that are typed in, or cash alone. Each becomes the draft. */
record OpeningSources(Visit visit, Page page, Terms terms) {
    /** The name under which typed balances are kept, by which they are known again for correcting. */
    private static final String TYPED = "期初余额（录入）.csv";

    private static final List<String> COLUMNS =
            List.of("kind", "key", "quantity", "amount", "due_date", "rate_pct", "interest", "bought");
    private static final List<String> KINDS = List.of(
            "position",
            "cash",
            "cash_interest",
            "class",
            "fee_payable",
            "fee_prepaid",
            "foreign_cash",
            "broker_account",
            "futures_account",
            "reserve",
            "margin",
            "unsettled",
            "subscription_receivable",
            "redemption_payable",
            "dividend_receivable",
            "commission_payable",
            "receivable",
            "payable",
            "tax_payable",
            "allowance",
            "purchase",
            "capital",
            "unrealised",
            "distributed",
            "income_payable",
            "income_per_10k");

    void build(Optional<OpeningDraftJson> draft) {
        draft.ifPresent(earlier -> page.add(new Facts(t("现有草稿", "The present draft"))
                .add("文件", "File", Cell.of(earlier.getFile()).to(visit.link(Screen.OPENING)))
                .add(
                        "说明",
                        "Note",
                        t("新内容将取代它，已填写的明细保留。", "What you send replaces it, and the details that were given stay."))));
        page.add(new Form("table", "上传并预览", "Send and preview")
                .hint(
                        "管理人的估值表，或期初余额文件。预览不会入账。新募集的基金可在“成立与变更”登记募集结果。",
                        "The manager's valuation table, or a file of opening balances. A preview books nothing."
                                + " A newly raised fund can record its raising under Life cycle instead.")
                .field("file", "file!", "估值表、期初余额或移交文件", "Valuation table, opening balances or handover file")
                .date("date", "建账日", "Opening day")
                .help("估值表自带日期，可留空。", "A valuation table states its own.")
                .folded(t("更多选项", "More options"))
                .field("file", "details", "接管明细文件", "Details file")
                .readSettings()
                .answers(this::file));
        page.add(cashForm());
        Optional<OpeningDraftJson> typed =
                draft.filter(earlier -> earlier.getFile().equals(TYPED));
        page.add(balancesForm(
                typed.map(OpeningDraftJson::getDay).map(ValuationJson::getDate).orElse(null),
                typed.map(any -> typedRows()).orElse(List.of())));
        page.add(new Form("discard", "放弃草稿和明细", "Discard the draft and its details")
                .hint("从头再来。基金和条款不受影响。", "This starts afresh. The fund and its terms stay.")
                .answers(values -> {
                    visit.send(ValuationCalls.discardOpeningDraft(visit.fund()));
                    return Form.Result.go(visit.link(Screen.OPENING));
                }));
    }

    private Form.Result file(FormValues values) {
        values.files("details")
                .forEach(
                        file -> visit.upload(file, content -> ValuationCalls.putOpeningDetails(visit.fund(), content)));
        Upload sent = values.file("file");
        return draft(HandoverUpload.of(sent).map(HandoverUpload::books).orElse(sent), values);
    }

    private Form cashForm() {
        Form form = new Form("cash", "仅以现金建账", "Open with cash alone")
                .hint("各类别的净资产之和须等于银行存款。", "The classes' net assets must add up to the cash.")
                .date("date!", "建账日", "Opening day")
                .figure("cash!", "银行存款（元）", "Cash (yuan)");
        for (String code : terms.classes().codes()) {
            form.field(
                            "figure",
                            "units-" + code,
                            t("{} 类份额", "Units of class {}").with(code))
                    .field(
                            "figure",
                            "assets-" + code,
                            t("{} 类净资产（元）", "Net assets of class {}").with(code))
                    .help("留空则按每份 1.00 元。", "Blank means 1.00 a unit.");
        }
        return form.answers(values -> {
            List<List<String>> rows = new ArrayList<>(List.of(List.of("cash", "", "", plain(values, "cash"))));
            for (String code : terms.classes().codes()) {
                String units = plain(values, "units-" + code);
                String assets = plain(values, "assets-" + code);
                if (!units.isEmpty()) {
                    rows.add(List.of("class", code, units, assets.isEmpty() ? units : assets));
                } else if (!assets.isEmpty()) {
                    throw Failure.at("units-" + code, say("console.required"));
                }
            }
            return draft(csv(rows), values);
        });
    }

    private Form balancesForm(@Nullable LocalDate day, List<Map<String, String>> rows) {
        List<Form.Option> kinds = KINDS.stream()
                .map(kind -> new Form.Option(kind, CodeWords.inGroup("OpeningRow", kind)))
                .toList();
        return new Form("balances", "录入期初余额", "Type the opening balances")
                .hint(
                        "持仓填数量和成本，须先导入其证券资料和建账日的行情。资产减负债须等于各类别净资产之和。",
                        "A position takes its quantity and cost, and needs its security and the"
                                + " day's price loaded first."
                                + " Assets less liabilities must equal the classes' net assets.")
                .date("date!", "建账日", "Opening day")
                .preset(day)
                .lines("row", t("余额", "Balances"), rows, (line, row) -> {
                    Map<String, String> cells = row.orElse(Map.of());
                    line.options("kind", t("项目", "What"), kinds).preset(cells.get("kind"));
                    line.text("key", "证券、类别、费用或市场", "Security, class, fee or market")
                            .suggesting(keys())
                            .preset(cells.get("key"));
                    line.figure("quantity", "数量或份额", "Quantity or units").preset(cells.get("quantity"));
                    line.figure("amount!", "金额（元）", "Amount (yuan)").preset(cells.get("amount"));
                    line.date("due_date", "交收日", "Due on")
                            .preset(cells.get("due_date"))
                            .onlyWhen(
                                    "kind",
                                    KINDS.subList(KINDS.indexOf("unsettled"), KINDS.indexOf("tax_payable"))
                                            .toArray(String[]::new));
                    String[] earning = {"broker_account", "futures_account", "reserve", "margin"};
                    line.figure("rate_pct", "年利率 %", "Yearly rate %")
                            .preset(cells.get("rate_pct"))
                            .onlyWhen("kind", earning);
                    line.figure("interest", "应计利息", "Accrued interest")
                            .preset(cells.get("interest"))
                            .onlyWhen("kind", earning);
                    line.date("bought", "买入日期", "Bought on")
                            .preset(cells.get("bought"))
                            .onlyWhen("kind", "purchase");
                })
                .wide()
                .answers(this::balances);
    }

    private Form.Result balances(FormValues values) {
        Upload file = csv(values.lines("row").stream()
                .map(line -> COLUMNS.stream().map(line::text).toList())
                .toList());
        try {
            return draft(file, values);
        } catch (Failure failure) {
            // The file's first row is its heading.
            List<Fault> faults = failure.faults().stream()
                    .map(fault -> fault.row() != null && fault.field() != null
                            ? fault.atField("row." + (fault.row() - 2) + "." + fault.field())
                            : Fault.of(fault.code(), fault.message()))
                    .toList();
            throw failure.status() == 422 && !faults.isEmpty() ? Failure.of(faults) : failure;
        }
    }

    private List<Form.Option> keys() {
        Stream<Form.Option> classes = terms.classes().codes().stream()
                .map(code -> new Form.Option(code, t("{} 类", "Class {}").with(code)));
        Stream<Form.Option> fees = terms.fees().entrySet().stream()
                .map(fee -> new Form.Option(fee.getKey(), Text.of(fee.getValue().name())));
        Stream<Form.Option> others = Stream.of(
                new Form.Option("SH", t("上交所", "Shanghai")),
                new Form.Option("SZ", t("深交所", "Shenzhen")),
                new Form.Option("IB", t("银行间", "Interbank")),
                new Form.Option("vat", t("增值税", "VAT")),
                new Form.Option("surcharges", t("附加税", "Surcharges")),
                new Form.Option("other", t("其他税费", "Other tax")));
        return Stream.of(classes, fees, others).flatMap(Function.identity()).toList();
    }

    private List<Map<String, String>> typedRows() {
        String text = new String(visit.download(ValuationCalls.getOpeningDraftFile(visit.fund())), UTF_8);
        try (CsvReader<NamedCsvRecord> csv = CsvReader.builder().ofNamedCsvRecord(text)) {
            return csv.stream().map(NamedCsvRecord::getFieldsAsMap).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Form.Result draft(Upload file, FormValues values) {
        visit.upload(file, content -> ValuationCalls.draftOpening(visit.fund(), content)
                .date(values.date("date"))
                .read(values.optional("read")));
        return Form.Result.go(visit.link(Screen.OPENING));
    }

    private static String plain(FormValues values, String name) {
        BigDecimal figure = values.decimal(name);
        return figure == null ? "" : figure.toPlainString();
    }

    private static Upload csv(List<List<String>> rows) {
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().build(text)) {
            csv.writeRecord(COLUMNS);
            rows.forEach(row -> csv.writeRecord(Stream.concat(row.stream(), Stream.generate(() -> ""))
                    .limit(COLUMNS.size())
                    .toList()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Upload(TYPED, text.toString().getBytes(UTF_8));
    }
}
