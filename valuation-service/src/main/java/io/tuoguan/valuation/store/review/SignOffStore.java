package io.tuoguan.valuation.store.review;

import static io.tuoguan.core.message.Messages.say;

import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.model.ProblemJson;
import io.tuoguan.contract.model.SignOffJson;
import io.tuoguan.contract.model.SignOffResultJson;
import io.tuoguan.core.Refusal;
import io.tuoguan.platform.db.Cursor;
import io.tuoguan.platform.db.Page;
import io.tuoguan.platform.db.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** Keeps each day of a sign-off of many funds, with what became of it. */
@ApplicationScoped
public class SignOffStore {

    /** One day to sign off, on the review that {@code startedBy} saw. */
    public record Item(String id, String forFund, LocalDate date, int review, String startedBy) {}

    private final Sql sql;

    SignOffStore(Sql sql) {
        this.sql = sql;
    }

    /** Adds these as waiting. One that is there already waits again only if it was refused. */
    public Uni<Integer> add(List<Item> items) {
        String upsert = """
                insert into sign_off (for_fund, date, id, review, started_by, status)
                select for_fund, date, id, review, started_by, 'waiting' from %s order by for_fund, date
                on conflict (for_fund, date, id) do update set status = 'waiting', code = null, detail = null
                where sign_off.status = 'refused'
                """.formatted(Sql.recordset("sign_off", 1));
        return sql.execute(upsert, sql.json(Map.of(), items));
    }

    public Uni<List<Item>> waiting() {
        return sql.list(Item.class, "select * from sign_off where status = 'waiting' order by for_fund, date");
    }

    /** Whether it still waits, and this transaction is the one that has it. */
    public Uni<Boolean> claim(Item item) {
        String select = """
                select id from sign_off where (for_fund, date, id) = (?1, ?2, ?3) and status = 'waiting'
                for update skip locked""";
        return sql.texts(select, item.forFund, item.date, item.id).map(found -> !found.isEmpty());
    }

    public Uni<Integer> markSigned(Item item) {
        String update = "update sign_off set status = 'signed_off' where (for_fund, date, id) = (?1, ?2, ?3)";
        return sql.execute(update, item.forFund, item.date, item.id);
    }

    public Uni<Integer> markRefused(Item item, ProblemJson problem) {
        String update = """
                update sign_off set status = 'refused', code = ?4, detail = ?5
                where (for_fund, date, id) = (?1, ?2, ?3) and status = 'waiting'""";
        return sql.execute(update, item.forFund, item.date, item.id, problem.getCode(), problem.getDetail());
    }

    public Uni<SignOffJson> progress(String id) {
        String select = """
                select id, count(*) filter (where status = 'waiting') as waiting,
                    count(*) filter (where status = 'signed_off') as "signedOff",
                    count(*) filter (where status = 'refused') as refused
                from sign_off where id = ?1 group by id""";
        return sql.first(SignOffJson.class, select, id)
                .map(found -> found.orElseThrow(
                        () -> Refusal.notFound("unknown-sign-off", say("valuation.sign-off.unknown", id))));
    }

    public Uni<Page<SignOffResultJson>> results(String id, Cursor start) {
        String select = """
                select for_fund as fund, date, review, status, code, detail from sign_off
                where id = ?1 and (for_fund, date) > (?2, ?3) order by for_fund, date limit ?4""";
        return sql.list(SignOffResultJson.class, select, id, start.text(0), start.date(1), start.fetch())
                .map(found -> start.page(found, each -> List.of(each.getFund(), each.getDate())));
    }
}
