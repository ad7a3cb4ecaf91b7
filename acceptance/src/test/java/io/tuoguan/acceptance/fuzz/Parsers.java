package io.tuoguan.acceptance.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tuoguan.compliance.domain.portfolio.Fact;
import io.tuoguan.compliance.domain.reference.FactFile;
import io.tuoguan.compliance.domain.reference.NamedList;
import io.tuoguan.compliance.domain.reference.OutsideHoldings;
import io.tuoguan.core.Money;
import io.tuoguan.core.Redaction;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.calendar.ReportingPeriod;
import io.tuoguan.core.intake.Arrival;
import io.tuoguan.core.intake.Inspector;
import io.tuoguan.core.intake.Mapping;
import io.tuoguan.core.message.Messages;
import io.tuoguan.core.message.ReadersLanguage;
import io.tuoguan.core.party.PartyName;
import io.tuoguan.core.sheet.ReadSettings;
import io.tuoguan.core.sheet.Sheets;
import io.tuoguan.core.takeover.OpeningDetails;
import io.tuoguan.core.terms.TermsReader;
import io.tuoguan.distribution.domain.holder.HolderChange;
import io.tuoguan.distribution.domain.income.StatedIncome;
import io.tuoguan.distribution.domain.order.OrderFile;
import io.tuoguan.instruction.domain.amount.Capitals;
import io.tuoguan.instruction.domain.cash.Account;
import io.tuoguan.instruction.domain.instruction.RequestFile;
import io.tuoguan.instruction.domain.statement.Statement;
import io.tuoguan.instruction.iso20022.CamtReader;
import io.tuoguan.valuation.domain.model.Confirmation;
import io.tuoguan.valuation.domain.model.CorporateAction;
import io.tuoguan.valuation.domain.model.Event;
import io.tuoguan.valuation.domain.model.FeePayment;
import io.tuoguan.valuation.domain.model.FxRate;
import io.tuoguan.valuation.domain.model.IndexLevel;
import io.tuoguan.valuation.domain.model.Price;
import io.tuoguan.valuation.domain.model.Security;
import io.tuoguan.valuation.domain.model.Source;
import io.tuoguan.valuation.domain.model.Trade;
import io.tuoguan.valuation.domain.model.VoucherFile;
import io.tuoguan.valuation.domain.review.ManagerNav;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** The parsers that we wrote, in groups that take the same kind of input. Each must give a result or a refusal. */
public enum Parsers {
    /**
     * Whatever arrives in the inbox: tables in any format, zips, the registrar's and the exchanges' files, and camt.
     */
    INBOX(bytes -> Arrival.of("file", bytes).unpacked().forEach(file -> Inspector.inspect(file, List.of()))),
    LEDGER_TABLES(
            bytes -> Security.read(source(), bytes),
            bytes -> Price.read(source(), bytes),
            bytes -> FxRate.read(source(), bytes),
            bytes -> IndexLevel.read(source(), bytes),
            bytes -> CorporateAction.read(source(), bytes),
            bytes -> Trade.read(source(), bytes),
            bytes -> Event.read(source(), bytes),
            bytes -> Confirmation.read(source(), bytes),
            bytes -> FeePayment.read(source(), bytes),
            bytes -> VoucherFile.read(source(), bytes),
            bytes -> ManagerNav.read(source(), bytes, bytes.length % 2 == 0),
            bytes -> OpeningDetails.read("file", bytes)),
    OTHER_TABLES(
            bytes -> FactFile.read(Fact.About.SECURITIES, "file", bytes),
            bytes -> FactFile.read(Fact.About.PARTIES, "file", bytes),
            bytes -> OutsideHoldings.read("file", bytes),
            bytes -> NamedList.read("file", bytes),
            bytes -> OrderFile.read("file", bytes, List.of("A", "C"), bytes.length % 2 == 0),
            bytes -> HolderChange.read("file", bytes, List.of("A", "C")),
            bytes -> StatedIncome.read("file", bytes),
            bytes -> RequestFile.read("file", bytes, field -> List.of("audit", "legal"))),
    STATEMENTS(Parsers::statement),
    TERMS(bytes -> TermsReader.read("terms.yaml", bytes)),
    MAPPINGS(Parsers::mapping),
    TYPED_TEXT(
            text(ReadSettings::parse),
            text(ReportingPeriod::parse),
            text(PartyName::of),
            text(Redaction::mask),
            text(Messages::inChinese),
            text(ReadersLanguage::acceptedBy),
            text(words -> Capitals.agree(words, Money.of("100200300.45"))));

    static final String BROKERS_TRADES = """
            发生日,代码,摘要,股数,成交额,净佣金,印花税
            2026-03-05,600001,沽出,-100,1250.00,5.00,0.63
            2026-03-05,,利息归本,,3.21,,
            """;
    private static final LocalDate OPENED = LocalDate.of(2026, 3, 2);

    private static Parsers fuzzed;

    private final List<Consumer<byte[]>> parsers;

    @SafeVarargs
    Parsers(Consumer<byte[]>... parsers) {
        this.parsers = List.of(parsers);
    }

    /** Jazzer calls this once, with the name of a group. */
    public static void fuzzerInitialize(String[] arguments) {
        fuzzed = valueOf(arguments[0]);
    }

    public static void fuzzerTestOneInput(byte[] input) {
        fuzzed.read(input);
    }

    /** Throws unless each parser takes the input, or refuses it with a cause. */
    public void read(byte[] input) {
        for (Consumer<byte[]> parser : parsers) {
            try {
                parser.accept(input);
            } catch (Refusal refusal) {
                if (refusal.faults().isEmpty()
                        || refusal.faults().stream()
                                .anyMatch(fault -> fault.code().isBlank()
                                        || fault.message().isBlank())) {
                    throw new AssertionError("a refusal names no cause", refusal);
                }
            }
        }
    }

    public String folder() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static Source source() {
        return new Source(false, 1, "file", 0);
    }

    private static Consumer<byte[]> text(Consumer<String> parser) {
        return bytes -> parser.accept(new String(bytes, UTF_8));
    }

    private static void statement(byte[] bytes) {
        Account.Opening opening = new Account.Opening("基金", "880075000101", "银行", null, OPENED, Money.ZERO, false);
        Account account = new Account("CNY", opening, Money.ZERO, Money.ZERO);
        Statement statement = CamtReader.fits(bytes)
                ? new CamtReader("file", account).read(bytes)
                : Statement.readTable("file", bytes, account);
        LocalDate today = OPENED.plusYears(1);
        statement.newAmong(statement.newAmong(List.of(), OPENED, today, "file"), OPENED, today, "file");
    }

    private static void mapping(byte[] bytes) {
        Inspector.inspect(
                Sheets.read("trades.csv", BROKERS_TRADES.getBytes(UTF_8)), Mapping.read("mapping.yaml", bytes));
    }
}
