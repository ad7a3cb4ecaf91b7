package io.tuoguan.valuation.input;

import static io.tuoguan.core.message.Messages.say;

import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.model.ReceiptJson;
import io.tuoguan.core.Faults;
import io.tuoguan.core.Note;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.Twins;
import io.tuoguan.core.Upload;
import io.tuoguan.core.sheet.Ceilings;
import io.tuoguan.platform.Workers;
import io.tuoguan.platform.audit.AuditTrail;
import io.tuoguan.platform.db.DryRun;
import io.tuoguan.platform.db.InTurn;
import io.tuoguan.platform.db.Sql;
import io.tuoguan.platform.identity.Callers;
import io.tuoguan.platform.problem.Problems;
import io.tuoguan.valuation.domain.model.Fund;
import io.tuoguan.valuation.domain.model.InputRow;
import io.tuoguan.valuation.domain.model.Source;
import io.tuoguan.valuation.domain.model.Trade;
import io.tuoguan.valuation.intake.FileTranslator;
import io.tuoguan.valuation.outbound.ComplianceFeed;
import io.tuoguan.valuation.outbound.DistributionFeed;
import io.tuoguan.valuation.outbound.RegistrarArrivals;
import io.tuoguan.valuation.store.input.FeePaymentStore;
import io.tuoguan.valuation.store.input.FileStore;
import io.tuoguan.valuation.store.input.InputKind;
import io.tuoguan.valuation.store.input.InputStore;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Imports a file whole or not at all: it reads the rows, picks out the new ones, checks them and stores them. Its
 * callers hold the scope's lock.
 */
@ApplicationScoped
class Importer {

    /** What the sender says of a file. */
    record Options(boolean dryRun, @Nullable String source, boolean confirm) {}

    /** A file on its way in. {@code fund} is absent for the shared data, and {@code source} is what its rows cite. */
    private record Arrival<T extends InputRow>(
            @Nullable Fund fund, InputKind<T> kind, Upload file, Options options, Source source) {
        String scope() {
            return scopeOf(fund);
        }
    }

    /** A file's rows, with what was noted in translating it. */
    private record Contents<T extends InputRow>(List<T> rows, List<Note> notes) {}

    /** For a heap of 512 MiB. */
    private static final int MOST_WAITING = 200_000;

    private final InputStore inputs;
    private final FileStore files;
    private final InputChecks checks;
    private final AuditTrail audit;
    private final Callers callers;
    private final Workers workers;
    private final ComplianceFeed feed;
    private final DistributionFeed distribution;
    private final RegistrarArrivals arrivals;
    private final FileTranslator translator;
    private final FeePaymentStore paidFees;
    private final PriceJumpCheck priceJumps;
    private final ConfirmationPriceCheck dealingPrices;

    Importer(
            InputStore inputs,
            FileStore files,
            InputChecks checks,
            AuditTrail audit,
            Callers callers,
            Workers workers,
            ComplianceFeed feed,
            DistributionFeed distribution,
            RegistrarArrivals arrivals,
            FileTranslator translator,
            FeePaymentStore paidFees,
            PriceJumpCheck priceJumps,
            ConfirmationPriceCheck dealingPrices) {
        this.inputs = inputs;
        this.files = files;
        this.checks = checks;
        this.audit = audit;
        this.callers = callers;
        this.workers = workers;
        this.feed = feed;
        this.distribution = distribution;
        this.arrivals = arrivals;
        this.translator = translator;
        this.paidFees = paidFees;
        this.priceJumps = priceJumps;
        this.dealingPrices = dealingPrices;
    }

    /** {@code fund} is absent for the shared data. */
    <T extends InputRow> Uni<ReceiptJson> importFile(
            @Nullable Fund fund, InputKind<T> kind, Upload file, Options options) {
        Uni<ReceiptJson> imported = files.nextSource(scopeOf(fund), file)
                .map(source -> new Arrival<>(fund, kind, file, options, source))
                .flatMap(arrival -> read(arrival).flatMap(contents -> takeIn(arrival, contents)));
        return DryRun.when(options.dryRun, imported);
    }

    private <T extends InputRow> Uni<Contents<T>> read(Arrival<T> it) {
        return translator
                .translate(it.scope(), it.kind.name(), it.file, it.options.source, it.options.confirm)
                .flatMap(clean -> workers.compute(() ->
                        withRepeatsNoted(it.kind, it.kind.reader().apply(it.source, clean.table()), clean.notes())));
    }

    /** A price that is given twice is the same price, but a trade that is given twice may be two trades. */
    private static <T extends InputRow> Contents<T> withRepeatsNoted(
            InputKind<T> kind, List<T> rows, List<Note> notes) {
        List<Note> repeats = InputKind.MARKET.contains(kind)
                ? List.of()
                : Twins.noteOf(rows, InputRow::identity, row -> row.source().row());
        return new Contents<>(
                rows, Stream.concat(notes.stream(), repeats.stream()).toList());
    }

    private <T extends InputRow> Uni<ReceiptJson> takeIn(Arrival<T> it, Contents<T> contents) {
        return paidFees.withoutReported(it.scope(), contents.rows)
                .flatMap(rows -> newRows(it, rows))
                .flatMap(fresh -> fresh.isEmpty()
                        ? Uni.createFrom().item(receipt(contents, fresh, contents.notes))
                        : add(it, contents, fresh));
    }

    private <T extends InputRow> Uni<ReceiptJson> add(Arrival<T> it, Contents<T> contents, List<T> fresh) {
        return requireRoom(it, fresh)
                .chain(() -> check(it, fresh))
                .map(notes ->
                        Stream.concat(notes.stream(), contents.notes.stream()).toList())
                .call(notes -> store(it, fresh, notes))
                .map(notes -> receipt(contents, fresh, notes).number(it.options.dryRun ? null : it.source.number()));
    }

    /** The checks and the close hold all of a fund's waiting dealings at once, whichever files they came in. */
    private <T extends InputRow> Uni<Void> requireRoom(Arrival<T> it, List<T> fresh) {
        return it.fund == null || InputKind.MARKET.contains(it.kind)
                ? Uni.createFrom().voidItem()
                : inputs.countDealingsAfter(it.scope(), it.fund.lastDay())
                        .invoke(waiting -> Ceilings.checkHeld(
                                it.file.name(),
                                waiting + fresh.size(),
                                MOST_WAITING,
                                say("valuation.limit.waiting-rows")))
                        .replaceWithVoid();
    }

    /** Refuses the rows, or returns what the sender should know of them. */
    private <T extends InputRow> Uni<List<Note>> check(Arrival<T> it, List<T> fresh) {
        return Uni.combine()
                .all()
                .unis(
                        checks.check(it.fund, fresh),
                        priceJumps.check(it.scope(), it.kind, fresh, it.options.confirm),
                        dealingPrices.check(it.fund, InputKind.REGISTRAR.among(fresh), it.options.confirm))
                .usingConcurrencyOf(1)
                .with((notes, jumps, gaps) ->
                        Stream.of(jumps, notes, gaps).flatMap(List::stream).toList());
    }

    private <T extends InputRow> Uni<List<T>> newRows(Arrival<T> it, List<T> rows) {
        Faults conflicts = new Faults();
        return workers.compute(() -> ArrivingRows.withoutRepeats(rows, conflicts))
                .flatMap(distinct -> InTurn.inBatches(distinct, batch -> inputs.withKeysOf(it.kind, it.scope(), batch)
                        .flatMap(stored -> removeOutlines(it, batch, stored))
                        .flatMap(stored -> workers.compute(() -> ArrivingRows.notStored(batch, stored, conflicts)))))
                .invoke(() -> conflicts.refuseIfAny(Refusal.Kind.CONFLICT));
    }

    /** Removes the stored trades that these rows give in more detail, and returns the stored rows that stay. */
    private <T extends InputRow> Uni<List<T>> removeOutlines(Arrival<T> it, List<T> rows, List<T> stored) {
        List<Trade> outlines = ArrivingRows.outlinesOf(rows, stored);
        return InTurn.map(outlines, trade -> inputs.remove(it.kind, it.scope(), trade.ref()))
                .replaceWith(
                        outlines.isEmpty()
                                ? stored
                                : stored.stream()
                                        .filter(row -> !(row instanceof Trade trade && outlines.contains(trade)))
                                        .toList());
    }

    private <T extends InputRow> Uni<Void> store(Arrival<T> it, List<T> rows, List<Note> notes) {
        String scope = it.scope();
        Map<String, ?> detail = Map.of(
                "import",
                it.source.number(),
                "file",
                it.file.name(),
                "sha256",
                it.file.sha256(),
                "rows",
                rows.size(),
                "notes",
                notes.stream().map(Note::code).distinct().toList());
        return files.keep(scope, it.source, it.kind.name(), it.file)
                .chain(() -> inputs.put(it.kind, scope, rows))
                .chain(() -> InTurn.eachBatch(InputKind.SECURITIES.among(rows), batch -> feed.securities(scope, batch)))
                .chain(() ->
                        InTurn.eachBatch(InputKind.INDICES.among(rows), batch -> distribution.indices(scope, batch)))
                .chain(() -> arrivals.tell(it.fund, InputKind.REGISTRAR.among(rows), it.file.name(), callers.name()))
                .chain(() -> audit.append(scope, callers.name(), it.kind.name() + ".imported", detail));
    }

    private static ReceiptJson receipt(Contents<?> contents, List<?> fresh, List<Note> notes) {
        int rows = contents.rows.size();
        return new ReceiptJson()
                .rows(rows)
                .added(fresh.size())
                .unchanged(rows - fresh.size())
                .notes(Problems.json(notes));
    }

    private static String scopeOf(@Nullable Fund fund) {
        return fund == null ? Sql.SHARED : fund.code();
    }
}
