package io.tuoguan.valuation.store.opening;

import static io.tuoguan.core.message.Messages.say;

import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.smallrye.mutiny.Uni;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.takeover.Assumption;
import io.tuoguan.platform.db.Cursor;
import io.tuoguan.platform.db.Page;
import io.tuoguan.valuation.store.NumberedKey;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;

/** Keeps what each fund's takeover assumed, until an accountant has confirmed it and afterwards. */
@ApplicationScoped
public class AssumptionStore implements PanacheRepositoryBase<AssumptionRow, NumberedKey> {

    /** Numbers them from 1. A fund is taken over only once. */
    public Uni<Void> addAll(String fund, List<Assumption> assumptions) {
        if (assumptions.isEmpty()) {
            // Panache refuses to persist no rows.
            return Uni.createFrom().voidItem();
        }
        return persist(IntStream.range(0, assumptions.size())
                        .mapToObj(i -> new AssumptionRow(fund, i + 1, assumptions.get(i))))
                .call(this::flush);
    }

    public Uni<Void> confirmAll(String fund, String accountant, Instant now) {
        return list("fund", fund)
                .invoke(rows -> rows.forEach(row -> row.confirm(accountant, now)))
                .replaceWithVoid();
    }

    public Uni<Page<AssumptionRow>> page(String fund, Cursor start) {
        return find("fund = ?1 and number > ?2 order by number", fund, start.number(0))
                .range(0, start.fetch() - 1)
                .list()
                .map(rows -> start.page(rows, row -> List.of(row.number())));
    }

    public Uni<AssumptionRow> get(String fund, int number) {
        return findById(new NumberedKey(fund, number))
                .onItem()
                .ifNull()
                .failWith(() ->
                        Refusal.notFound("unknown-assumption", say("valuation.assumption.unknown", fund, number)));
    }
}
