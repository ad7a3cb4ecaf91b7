package io.tuoguan.valuation.opening;

import static io.tuoguan.core.message.Messages.say;
import static java.util.Objects.requireNonNullElse;

import io.smallrye.mutiny.Uni;
import io.tuoguan.core.Fault;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.Sealed;
import io.tuoguan.core.Upload;
import io.tuoguan.core.calendar.CalendarId;
import io.tuoguan.core.calendar.CalendarYear;
import io.tuoguan.core.sheet.Sheet;
import io.tuoguan.core.sheet.Sheets;
import io.tuoguan.core.table.TableReader;
import io.tuoguan.core.table.ValuationTable;
import io.tuoguan.core.terms.TermsHistory;
import io.tuoguan.platform.Workers;
import io.tuoguan.platform.db.DateRange;
import io.tuoguan.platform.identity.Callers;
import io.tuoguan.valuation.domain.books.ClosedDay;
import io.tuoguan.valuation.domain.books.Valuation;
import io.tuoguan.valuation.domain.lifecycle.Handover;
import io.tuoguan.valuation.domain.model.Dealings;
import io.tuoguan.valuation.domain.model.Fund;
import io.tuoguan.valuation.domain.model.Price;
import io.tuoguan.valuation.domain.model.Security;
import io.tuoguan.valuation.domain.model.Source;
import io.tuoguan.valuation.domain.model.TableIdentity;
import io.tuoguan.valuation.domain.opening.OpeningBalances;
import io.tuoguan.valuation.domain.opening.OpeningRow;
import io.tuoguan.valuation.domain.opening.Takeover;
import io.tuoguan.valuation.intake.FileTranslator;
import io.tuoguan.valuation.outbound.ComplianceFeed;
import io.tuoguan.valuation.outbound.DistributionFeed;
import io.tuoguan.valuation.outbound.InstructionFeed;
import io.tuoguan.valuation.store.calendar.CalendarStore;
import io.tuoguan.valuation.store.fund.FundStore;
import io.tuoguan.valuation.store.fund.TermsStore;
import io.tuoguan.valuation.store.input.FileStore;
import io.tuoguan.valuation.store.input.InputKind;
import io.tuoguan.valuation.store.input.InputStore;
import io.tuoguan.valuation.store.ledger.DayStore;
import io.tuoguan.valuation.store.ledger.StoredDay;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Opens a fund's books, from opening balances, a 估值表 or a handover file, whichever the file turns out to be. */
@ApplicationScoped
public class Opener {

    private static final String KIND = "opening";

    /** What a file would put in the books. */
    record Prepared(
            ClosedDay day,
            List<Security> securities,
            List<Price> resets,
            @Nullable String tableName,
            @Nullable Takeover takeover) {

        LocalDate date() {
            return day.valuation().date();
        }
    }

    private final FundStore funds;
    private final TermsStore terms;
    private final InputStore inputs;
    private final FileStore files;
    private final DayStore days;
    private final CalendarStore calendars;
    private final Callers callers;
    private final Workers workers;
    private final FileTranslator translator;
    private final TableOpener tables;
    private final ComplianceFeed feed;
    private final InstructionFeed books;
    private final DistributionFeed distribution;

    Opener(
            FundStore funds,
            TermsStore terms,
            InputStore inputs,
            FileStore files,
            DayStore days,
            CalendarStore calendars,
            Callers callers,
            Workers workers,
            FileTranslator translator,
            TableOpener tables,
            ComplianceFeed feed,
            InstructionFeed books,
            DistributionFeed distribution) {
        this.funds = funds;
        this.terms = terms;
        this.inputs = inputs;
        this.files = files;
        this.days = days;
        this.calendars = calendars;
        this.callers = callers;
        this.workers = workers;
        this.translator = translator;
        this.tables = tables;
        this.feed = feed;
        this.books = books;
        this.distribution = distribution;
    }

    public Uni<StoredDay> open(Fund fund, @Nullable LocalDate date, Upload file) {
        LocalDate opened = fund.openingDate();
        if (opened != null) {
            return repeat(fund, opened, date, file);
        }
        return files.nextSource(fund.code(), file)
                .flatMap(source -> prepare(fund, date, file, source)
                        .call(prepared -> checkDate(fund, prepared.date(), file))
                        .call(prepared -> store(fund.code(), prepared, source, file)))
                .flatMap(prepared -> days.day(fund, prepared.date()))
                .call(stored -> tellOthers(fund, stored));
    }

    /** Works out what the file would open, with every check that {@link #open} makes, and stores nothing. */
    Uni<Prepared> rehearse(Fund fund, @Nullable LocalDate date, Upload file) {
        return prepare(fund, date, file, new Source(false, 0, file.name(), 1))
                .call(prepared -> checkDate(fund, prepared.date(), file))
                .call(prepared -> prepared.takeover == null
                        ? tables.requireNoDetails(fund.code())
                        : Uni.createFrom().voidItem());
    }

    /** The day must lie in the fund's life, and in a year that the calendar knows. */
    private Uni<CalendarYear> checkDate(Fund fund, LocalDate day, Upload file) {
        if (day.isBefore(fund.effectiveDate())) {
            throw Refusal.invalid(Fault.inFile(
                    "wrong-day", say("valuation.opening.before-effective", day, fund.effectiveDate()), file.name()));
        }
        return calendars.load().map(known -> known.get(CalendarId.WORKING).year(day.getYear()));
    }

    private Uni<Void> store(String fund, Prepared prepared, Source source, Upload file) {
        return files.keep(fund, source, KIND, file)
                .chain(() -> inputs.put(InputKind.SECURITIES, fund, prepared.securities))
                .chain(() -> inputs.put(InputKind.PRICES, fund, prepared.resets))
                .chain(() -> prepared.takeover == null
                        ? tables.requireNoDetails(fund)
                        : tables.keep(fund, prepared.takeover))
                .chain(() -> days.add(fund, prepared.day, callers.name(), "fund.opened"))
                .chain(() -> funds.markOpened(fund, prepared.date(), prepared.tableName));
    }

    private Uni<Void> tellOthers(Fund opened, StoredDay day) {
        return feed.profile(opened.code())
                .chain(() -> sendDay(opened, day))
                .chain(() -> books.opening(opened.code(), day.valuation()));
    }

    private Uni<Void> sendDay(Fund opened, StoredDay day) {
        String fund = opened.code();
        Dealings none = new Dealings(List.of(), List.of(), List.of(), List.of());
        ClosedDay closed = new ClosedDay(day.valuation(), List.of());
        return Uni.combine()
                .all()
                .unis(inputs.master(fund, day.valuation().securities().toList()), calendars.load())
                .usingConcurrencyOf(1)
                .withUni((market, known) -> feed.day(opened, day, null, none, closed.acts(), market, known)
                        .chain(() -> distribution.day(fund, day, closed, market, known)));
    }

    /** The same file, or the same figures saved another way, changes nothing. */
    private Uni<StoredDay> repeat(Fund fund, LocalDate opened, @Nullable LocalDate date, Upload file) {
        return Uni.combine()
                .all()
                .unis(days.day(fund, opened), files.has(fund.code(), KIND, file))
                .usingConcurrencyOf(1)
                .withUni((stored, sameBytes) -> sameBytes && (date == null || date.equals(opened))
                        ? Uni.createFrom().item(stored)
                        : requireSameFigures(fund, stored.valuation(), date, file)
                                .replaceWith(stored));
    }

    private Uni<Valuation> requireSameFigures(Fund fund, Valuation stored, @Nullable LocalDate date, Upload file) {
        return prepare(fund, date, file, new Source(false, 0, file.name(), 1))
                .map(prepared -> prepared.day.valuation())
                .invoke(sent -> {
                    if (!sent.date().equals(stored.date()) || !sent.balances().equals(stored.balances())) {
                        String message = say("valuation.opening.differs", fund.code(), stored.date());
                        throw new Refusal(
                                Refusal.Kind.CONFLICT, List.of(Fault.inFile("already-open", message, file.name())));
                    }
                });
    }

    private Uni<Prepared> prepare(Fund fund, @Nullable LocalDate date, Upload file, Source source) {
        if (Sealed.fits(file.bytes())) {
            return terms.history(fund.code())
                    .flatMap(history -> workers.compute(() -> fromHandover(file, source, history)));
        }
        Uni<List<Sheet>> read = translator
                .translate(fund.code(), KIND, file, null)
                .flatMap(clean -> workers.compute(() -> Sheets.read(file.name(), clean.table())));
        return Uni.combine()
                .all()
                .unis(read, terms.history(fund.code()))
                .usingConcurrencyOf(1)
                .withUni((sheets, history) -> TableReader.fits(sheets)
                        ? fromTable(fund, date, sheets, source, history)
                        : workers.compute(() -> OpeningRow.read(source, sheets))
                                .flatMap(rows -> fromBalances(fund, date, rows, source, history)));
    }

    private static Prepared fromHandover(Upload file, Source source, TermsHistory history) {
        Handover given = Handover.read(source, file.bytes());
        return new Prepared(
                given.opening(history, source),
                given.securities(),
                given.resets(),
                given.fund().tableName(),
                null);
    }

    private Uni<Prepared> fromTable(
            Fund fund, @Nullable LocalDate date, List<Sheet> sheets, Source source, TermsHistory history) {
        return workers.compute(() -> TableReader.read(sheets))
                .flatMap(table -> takeOver(fund, date, table, source, history));
    }

    private Uni<Prepared> takeOver(
            Fund fund, @Nullable LocalDate date, ValuationTable table, Source source, TermsHistory history) {
        TableIdentity.requireDay(table, requireNonNullElse(date, table.date()));
        return tables.work(fund, table, source, history)
                .map(takeover -> new Prepared(
                        takeover.day(),
                        takeover.securities(),
                        List.of(),
                        fund.isNamedIn(table.heading())
                                ? null
                                : table.heading().fundName().orElse(null),
                        takeover));
    }

    private Uni<Prepared> fromBalances(
            Fund fund, @Nullable LocalDate date, List<OpeningRow> rows, Source source, TermsHistory history) {
        if (date == null) {
            throw Refusal.invalid(Fault.inFile("missing-date", say("valuation.opening.no-date"), source.file()));
        }
        return inputs.market(fund.code(), rows.stream().map(OpeningRow::key).toList(), DateRange.only(date))
                .flatMap(market ->
                        workers.compute(() -> OpeningBalances.open(source.file(), rows, date, history, market)))
                .map(day -> new Prepared(day, List.of(), List.of(), null, null));
    }
}
