package io.tuoguan.console.page.input;

import io.tuoguan.console.page.FieldWords;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.CodeWords;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.Text;
import io.tuoguan.core.Names;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The kinds of input, each with the columns of its file. A column that ends in ! is always needed. */
enum InputKind {
    PRICES("date! security! type! value! currency", "security type date"),
    FX("date! currency! rate!", "currency date"),
    SECURITIES(
            "security! name! kind! market! currency! issuer rating rate_pct frequency day_basis interest_start maturity"
                    + " fund_type listing manager custodian underlying multiplier margin_pct option_type strike"
                    + " issue_price index traded schedule withholding_pct call_date call_notice_date redemption_price"
                    + " redemption_pay_date default_date interest_stop_date delisting_date counterparty outright"
                    + " rolled_over",
            "security"),
    ACTIONS(
            "ex_date! security! cash_per_unit pay_date bonus_per_unit split_ratio currency withholding_pct"
                    + " taxable_per_unit reinvest_nav rights rights_per_unit",
            "security ex_date"),
    INDICES("date! index! value!", "index date"),
    TRADES(
            "date! ref! security! side! quantity! amount! fees! settle_date! interest commission broker counterparty"
                    + " settlement_method open_close currency settle_rate",
            "ref"),
    EVENTS(
            "date! ref! kind! security quantity amount cash fees settle_date to_security to_quantity currency order"
                    + " deal rate_pct item class counterparty collateral_kind collateral_issuer stage",
            "ref"),
    REGISTRAR(
            "confirm_date! ref! apply_date! settle_date! class! business! units! amount! fee fee_to_fund holder",
            "ref"),
    PAYMENTS("date! ref! fee! amount!", "ref");

    private static final Set<String> FIGURES = Set.of(
            "value",
            "rate",
            "quantity",
            "to_quantity",
            "amount",
            "fees",
            "cash",
            "interest",
            "commission",
            "units",
            "settle_rate",
            "fee_to_fund",
            "cash_per_unit",
            "taxable_per_unit",
            "reinvest_nav",
            "multiplier",
            "strike",
            "issue_price",
            "redemption_price");

    private static final String SECURITY_KINDS = """
            stock fund government_bond local_government_bond central_bank_bill policy_bank_bond financial_bond \
            corporate_bond convertible_bond exchangeable_bond bond abs ncd time_deposit reverse_repo repo margin_loan \
            borrowing depositary_receipt unlisted_stock restricted_stock rights index_future treasury_future \
            commodity_future stock_option forward swap other_derivative""";

    private static final String EVENT_KINDS = """
            order confirm bid dividend interest carry_over transfer convert early_redemption recovery reverse_interest \
            impair lend collateral top_up broker_cash futures_cash reserve margin account_interest exchange \
            tax_payment settle side_expense side_payout unit_split""";

    private static final String PRICE_TYPES = """
            close nav full_price clean_price settlement income_per_10k fair_value coupon_rate outstanding_face \
            discount volatility dividend_yield""";

    private final String columns;
    private final String key;

    InputKind(String columns, String key) {
        this.columns = columns;
        this.key = key;
    }

    /** Those that a fund has, or those that all funds share. */
    static List<InputKind> of(Visit visit) {
        return Stream.of(values())
                .filter(kind -> !visit.fund().isEmpty() || kind.isMarketData())
                .toList();
    }

    /** The one that the address names, or else the usual one. */
    static InputKind asked(Visit visit) {
        return of(visit).stream()
                .filter(kind -> kind.code().equals(visit.query().text("kind")))
                .findFirst()
                .orElse(visit.fund().isEmpty() ? PRICES : TRADES);
    }

    static List<Form.Option> options(Visit visit) {
        return of(visit).stream()
                .map(kind -> new Form.Option(kind.code(), kind.label()))
                .toList();
    }

    String code() {
        return Names.of(this);
    }

    Text label() {
        return CodeWords.inGroup("file", code());
    }

    boolean isMarketData() {
        return !isKey("ref");
    }

    /** Whether a later row simply takes the place of an earlier one, whatever days are closed. */
    boolean isReplaceable() {
        return this == SECURITIES || this == INDICES;
    }

    List<String> columns() {
        return words(columns.replace("!", ""));
    }

    boolean needs(String column) {
        return words(columns).contains(column + "!");
    }

    boolean isKey(String column) {
        return words(key).contains(column);
    }

    /** The column that a search looks in. */
    String searched() {
        return words(key).get(0);
    }

    /** The day whose close uses the row. A security has none. */
    Optional<LocalDate> day(Map<String, String> cells) {
        return this == SECURITIES
                ? Optional.empty()
                : Optional.ofNullable(cells.get(columns().get(0))).map(LocalDate::parse);
    }

    boolean isFigure(String column) {
        return FIGURES.contains(column) || column.endsWith("_pct") || (column.equals("fee") && this == REGISTRAR);
    }

    static boolean isDate(String column) {
        return column.endsWith("date") || column.equals("maturity") || column.equals("interest_start");
    }

    /** Empty for a column that takes any text. */
    List<String> choices(String column) {
        return switch (column) {
            case "kind" -> words(this == EVENTS ? EVENT_KINDS : SECURITY_KINDS);
            case "type" -> words(PRICE_TYPES);
            case "side" -> words("buy sell");
            case "open_close" -> words("open close");
            case "business" -> words("subscribe redeem");
            case "traded" -> words("full clean");
            case "outright", "rolled_over" -> words("true false");
            case "listing" -> FieldWords.choices("listing");
            case "fund_type" -> FieldWords.choices("fundType");
            case "option_type" -> FieldWords.choices("optionType");
            default -> List.of();
        };
    }

    /** Values that are offered for a column that also takes others. */
    List<String> suggestions(String column) {
        if (column.equals("fee") && this == PAYMENTS) {
            return words("management custody sales_service");
        }
        return column.equals("collateral_kind") ? FieldWords.choices("kind") : List.of();
    }

    @Nullable
    Object shown(String column, Map<String, String> cells) {
        String cell = cells.get(column);
        if (cell == null) {
            return null;
        }
        return isFigure(column) ? new BigDecimal(cell) : FieldWords.value(column, cell);
    }

    private static List<String> words(String text) {
        return List.of(text.split(" ", -1));
    }
}
