package io.tuoguan.valuation.inbox;

import static io.tuoguan.platform.identity.Roles.ACCOUNTANT;
import static io.tuoguan.platform.identity.Roles.ADMIN;
import static io.tuoguan.platform.identity.Roles.AUDITOR;
import static io.tuoguan.platform.identity.Roles.CLERK;
import static io.tuoguan.platform.identity.Roles.SERVICE;
import static io.tuoguan.platform.identity.Roles.SUPERVISOR;
import static java.util.Objects.requireNonNullElse;

import io.quarkus.hibernate.reactive.panache.common.WithSession;
import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.api.InboxApi;
import io.tuoguan.contract.model.FileReportJson;
import io.tuoguan.contract.model.FileReportsJson;
import io.tuoguan.contract.model.InboxCountJson;
import io.tuoguan.contract.model.InboxItemJson;
import io.tuoguan.contract.model.InboxItemPageJson;
import io.tuoguan.contract.model.MissingFilePageJson;
import io.tuoguan.core.Names;
import io.tuoguan.platform.audit.AuditTrail;
import io.tuoguan.platform.db.Cursor;
import io.tuoguan.platform.db.DateRange;
import io.tuoguan.platform.db.InTurn;
import io.tuoguan.platform.db.Sql;
import io.tuoguan.platform.db.Transactions;
import io.tuoguan.platform.identity.Callers;
import io.tuoguan.valuation.fund.FundAccess;
import io.tuoguan.valuation.store.input.ArrivalStore;
import io.tuoguan.valuation.store.input.InboxStore;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Hears what became of each file that was imported, and shows what is missing or needs a person. */
@ApplicationScoped
public class InboxResource implements InboxApi {

    /** A statement may cover a year, and only its last days can still be awaited. */
    private static final int MOST_DAYS = 31;

    private static final Pattern REGISTRARS_NAME = Pattern.compile("(?i)OFD_([^_]+)_.*");

    /** The expected file that each kind of file is. Prices and rates are looked for themselves. */
    private static final Map<String, String> EXPECTED_AS = Map.of(
            "trades", "trades",
            "registrar", "registrar",
            "registrar-confirmations", "registrar",
            "holdings", "holdings",
            "bank-statement", "bank-statement");

    private final InboxStore items;
    private final ArrivalStore arrivals;
    private final MissingFiles missing;
    private final AuditTrail audit;
    private final Callers callers;
    private final Sql sql;
    private final FundAccess access;
    private final Clock clock;

    InboxResource(
            InboxStore items,
            ArrivalStore arrivals,
            MissingFiles missing,
            AuditTrail audit,
            Callers callers,
            Sql sql,
            FundAccess access,
            Clock clock) {
        this.items = items;
        this.arrivals = arrivals;
        this.missing = missing;
        this.audit = audit;
        this.callers = callers;
        this.sql = sql;
        this.access = access;
        this.clock = clock;
    }

    @WithSession
    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, ADMIN})
    public Uni<InboxItemPageJson> listInboxItems(@Nullable String cursor, Integer limit) {
        return items.list(Cursor.of(cursor, limit)).map(page -> new InboxItemPageJson()
                .items(page.map(InboxResource::json))
                .next(page.next()));
    }

    @WithSession
    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, ADMIN})
    public Uni<MissingFilePageJson> listMissingFiles(@Nullable LocalDate date, @Nullable String cursor, Integer limit) {
        return missing.list(date == null ? null : DateRange.only(date).to(), Cursor.of(cursor, limit));
    }

    @Override
    @RolesAllowed({ACCOUNTANT, CLERK, SERVICE, ADMIN})
    public Uni<InboxCountJson> reportFiles(FileReportsJson body) {
        List<InboxStore.Item> reported =
                body.getItems().stream().map(this::item).toList();
        List<ArrivalStore.Arrived> arrived =
                body.getItems().stream().flatMap(InboxResource::arrived).toList();
        return Transactions.whole(() -> sql.lock("*inbox")
                .chain(() -> items.replace(reported))
                .chain(() -> arrivals.add(arrived))
                .chain(items::count)
                .map(new InboxCountJson()::items));
    }

    @Override
    @RolesAllowed({ACCOUNTANT, CLERK, ADMIN})
    public Uni<InboxCountJson> dismissInboxItem(Long number) {
        return access.writeShared(() -> items.remove(number)
                        .flatMap(removed -> InTurn.map(
                                removed,
                                item -> audit.append(
                                        Sql.SHARED,
                                        callers.name(),
                                        "file.dismissed",
                                        Map.of("file", item.path(), "cause", item.cause()))))
                        .chain(items::count))
                .map(new InboxCountJson()::items);
    }

    private InboxStore.Item item(FileReportJson report) {
        return new InboxStore.Item(
                0,
                report.getPath(),
                name(report),
                requireNonNullElse(report.getFund(), Sql.SHARED),
                report.getKind(),
                Names.of(report.getStatus()),
                requireNonNullElse(report.getCause(), ""),
                OffsetDateTime.now(clock),
                callers.name());
    }

    private static Stream<ArrivalStore.Arrived> arrived(FileReportJson report) {
        String kind = EXPECTED_AS.get(requireNonNullElse(report.getKind(), ""));
        if (kind == null || report.getThrough() == null || report.getStatus() != FileReportJson.StatusEnum.TAKEN) {
            return Stream.empty();
        }
        LocalDate through = DateRange.only(report.getThrough()).to();
        LocalDate from = requireNonNullElse(report.getFrom(), through);
        Matcher registrar = REGISTRARS_NAME.matcher(name(report));
        String producer = registrar.matches() ? registrar.group(1) : "";
        return Stream.iterate(through, day -> !day.isBefore(from), day -> day.minusDays(1))
                .limit(MOST_DAYS)
                .map(day -> new ArrivalStore.Arrived(
                        requireNonNullElse(report.getFund(), Sql.SHARED), kind, day, producer));
    }

    private static String name(FileReportJson report) {
        return report.getPath().substring(report.getPath().lastIndexOf('/') + 1);
    }

    private static InboxItemJson json(InboxStore.Item item) {
        return new InboxItemJson()
                .number(item.number())
                .path(item.path())
                .kind(item.kind())
                .fund(item.forFund().equals(Sql.SHARED) ? null : item.forFund())
                .status(InboxItemJson.StatusEnum.fromValue(item.status()))
                .cause(item.cause())
                .since(item.since())
                .sentBy(item.sentBy());
    }
}
