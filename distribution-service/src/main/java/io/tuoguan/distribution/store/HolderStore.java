package io.tuoguan.distribution.store;

import static io.tuoguan.core.message.Messages.say;
import static java.util.Objects.requireNonNull;

import io.smallrye.mutiny.Uni;
import io.tuoguan.core.Json;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.terms.DividendTerms;
import io.tuoguan.core.terms.ValuationTerms;
import io.tuoguan.distribution.domain.holder.Freeze;
import io.tuoguan.distribution.domain.holder.HolderChange;
import io.tuoguan.distribution.domain.holder.HolderChoices;
import io.tuoguan.distribution.domain.holder.HoldingKey;
import io.tuoguan.distribution.domain.holder.Identity;
import io.tuoguan.platform.Workers;
import io.tuoguan.platform.db.InTurn;
import io.tuoguan.platform.db.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps who the holders are, and what they have chosen. ID numbers are encrypted on the way in. */
@ApplicationScoped
public class HolderStore {

    private static final String AMONG = " where fund = ?1 and holder in (select * from " + Sql.strings(2) + ")";
    private static final int BATCH = 50_000;

    /** A stated change, or with {@code confirmed} a confirmation that adds {@code frozen} to what is frozen. */
    record ChangeRow(
            String holder,
            LocalDate date,
            int row,
            String shareClass,
            DividendTerms.@Nullable Method dividend,
            @Nullable BigDecimal frozen,
            ValuationTerms.@Nullable Carry carry,
            boolean confirmed) {}

    private final Sql sql;
    private final RegisterKeys keys;
    private final Workers workers;

    HolderStore(Sql sql, RegisterKeys keys, Workers workers) {
        this.sql = sql;
        this.keys = keys;
        this.workers = workers;
    }

    public Uni<HolderChoices> choices(String fund, Collection<String> holders) {
        String select = """
                select holder, date, number, row, share_class, dividend, frozen, carry, false as confirmed
                from holder_change %1$s
                union all
                select holder, confirm_date, import_number, 0, frozen_class, null, frozen_change, null, true
                from confirmation %1$s and frozen_change is not null
                order by 2, 3, 4
                """.formatted(AMONG);
        return sql.list(ChangeRow.class, select, fund, Json.write(holders)).map(HolderStore::choices);
    }

    private static HolderChoices choices(List<ChangeRow> rows) {
        List<HolderChange> changes = new ArrayList<>();
        List<Freeze> freezes = new ArrayList<>();
        for (ChangeRow it : rows) {
            if (it.confirmed) {
                freezes.add(new Freeze(new HoldingKey(it.holder, it.shareClass), it.date, requireNonNull(it.frozen)));
            } else {
                changes.add(
                        new HolderChange(it.holder, it.date, it.row, it.shareClass, it.dividend, it.frozen, it.carry));
            }
        }
        return new HolderChoices(changes).with(freezes);
    }

    /** The modes of carry-over that holders take up on that day. */
    public Uni<Map<String, ValuationTerms.Carry>> carries(String fund, LocalDate date) {
        String select = """
                select * from holder_change where fund = ?1 and date = ?2 and carry is not null order by number, row
                """;
        return sql.list(HolderChange.class, select, fund, date).map(changes -> changes.stream()
                .collect(Collectors.toMap(
                        HolderChange::holder, change -> requireNonNull(change.carry()), (earlier, later) -> later)));
    }

    /** What a later file leaves out stays as it was. */
    public Uni<Void> put(String fund, List<Identity> identities) {
        String upsert = """
                insert into holder (fund, holder, name, id_number, key_id)
                select fund, holder, name, id_number, key_id from %s
                on conflict (fund, holder) do update
                set name = coalesce(excluded.name, holder.name),
                    id_number = coalesce(excluded.id_number, holder.id_number),
                    key_id = case when excluded.id_number is null then holder.key_id else excluded.key_id end
                """.formatted(Sql.recordset("holder", 1));
        IdCipher cipher = keys.current();
        return InTurn.map(InTurn.batches(identities, BATCH), batch -> workers.compute(() ->
                                sql.json(Map.of("fund", fund, "key_id", cipher.id()), encrypted(cipher, fund, batch)))
                        .flatMap(json -> sql.execute(upsert, json)))
                .replaceWithVoid();
    }

    private static List<Identity> encrypted(IdCipher cipher, String fund, List<Identity> identities) {
        return identities.stream()
                .map(each -> new Identity(
                        each.holder(),
                        each.name(),
                        each.idNumber() == null ? null : cipher.encrypt(fund, each.holder(), each.idNumber())))
                .toList();
    }

    /** Those among these holders who have, had or will have units. */
    public Uni<Set<String>> known(String fund, Collection<String> holders) {
        String select = Stream.of("holder_slot where fund", "lot where fund collate \"C\"", "confirmation where fund")
                .map(table ->
                        "select holder from " + table + " = ?1 and holder in (select * from " + Sql.strings(2) + ")")
                .collect(Collectors.joining(" union "));
        return sql.texts(select, fund, Json.write(holders)).map(Set::copyOf);
    }

    /** Refuses a holder that the register has never had. */
    public Uni<Void> requireKnown(String fund, String holder) {
        return known(fund, List.of(holder))
                .invoke(found -> {
                    if (found.isEmpty()) {
                        throw Refusal.notFound("unknown-holder", say("distribution.holder.unknown", fund, holder));
                    }
                })
                .replaceWithVoid();
    }

    public Uni<Map<String, String>> names(String fund, Collection<String> holders) {
        return sql.list(
                        Identity.class,
                        "select holder, name from holder" + AMONG + " and name is not null",
                        fund,
                        Json.write(holders))
                .map(found -> found.stream()
                        .collect(Collectors.toMap(Identity::holder, each -> requireNonNull(each.name()))));
    }

    /** Who the holder is, with the ID number in the clear. */
    public Uni<Identity> identity(String fund, String holder) {
        return requireKnown(fund, holder)
                .chain(() ->
                        sql.first(Identity.class, "select * from holder where fund = ?1 and holder = ?2", fund, holder))
                .map(found -> found.map(each -> new Identity(
                                holder,
                                each.name(),
                                each.idNumber() == null ? null : keys.decrypt(fund, holder, each.idNumber())))
                        .orElse(new Identity(holder, null, null)));
    }

    public Uni<Void> add(String fund, int importNumber, List<HolderChange> changes) {
        return sql.insert("holder_change", Map.of("fund", fund, "number", importNumber), changes);
    }

    /** Changes that come after all that files state for their day. */
    public Uni<Void> addAtEndOfDay(String fund, List<HolderChange> changes) {
        return add(fund, Integer.MAX_VALUE, changes);
    }
}
