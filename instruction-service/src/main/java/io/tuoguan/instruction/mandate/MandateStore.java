package io.tuoguan.instruction.mandate;

import io.smallrye.mutiny.Uni;
import io.tuoguan.core.Json;
import io.tuoguan.instruction.domain.mandate.Mandate;
import io.tuoguan.instruction.domain.mandate.Mandates;
import io.tuoguan.platform.db.Sql;
import jakarta.enterprise.context.ApplicationScoped;

/** The mandates. One is final once it is confirmed. */
@ApplicationScoped
public class MandateStore {

    private final Sql sql;

    MandateStore(Sql sql) {
        this.sql = sql;
    }

    public Uni<Mandates> of(String fund) {
        return sql.documents(Mandate.class, "select document from mandate where fund = ?1 order by number", fund)
                .map(Mandates::new);
    }

    Uni<Mandate> put(String fund, Mandate mandate) {
        String upsert = """
                insert into mandate values (?1, ?2, ?3, ?4)
                on conflict (fund, number) do update set confirmed = excluded.confirmed, document = excluded.document
                """;
        return sql.execute(upsert, fund, mandate.number(), mandate.confirmedBy() != null, Json.write(mandate))
                .replaceWith(mandate);
    }
}
