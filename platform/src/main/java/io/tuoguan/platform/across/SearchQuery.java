package io.tuoguan.platform.across;

import static io.tuoguan.core.message.Messages.say;

import com.fasterxml.jackson.databind.JsonNode;
import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.model.MatchJson;
import io.tuoguan.contract.model.MatchKindJson;
import io.tuoguan.contract.model.MatchPageJson;
import io.tuoguan.core.Json;
import io.tuoguan.core.Names;
import io.tuoguan.core.Refusal;
import io.tuoguan.platform.db.Cursor;
import io.tuoguan.platform.db.Sql;
import io.tuoguan.platform.identity.Caller;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One caller's request for a page of what a text finds in its funds.
 *
 * @param only the kind that is wanted, if not all are
 */
public record SearchQuery(FundScope scope, @Nullable MatchKindJson only, Cursor start) {

    private static final String PAGE = """
            select * from (%s) found where (fund, kind, place) > (?5, ?6, ?7) order by fund, kind, place limit ?8""";

    private static final String OF_KIND = """
            select '%s' as kind, fund, fund_name, regexp_replace(place, '[\\r\\n]', ' ', 'g') as place,
                to_jsonb(one) as fields
            from (%s) one""";

    /** {@code fields} are those of the contract's model. */
    record Found(String kind, String fund, String fundName, String place, JsonNode fields) {}

    public static SearchQuery of(Caller caller, String text, @Nullable String kind, Cursor start) {
        String pattern = SearchText.phrase(text);
        if (pattern.isEmpty()) {
            throw Refusal.malformed("bad-request", say("platform.empty-search"));
        }
        return new SearchQuery(new FundScope(caller, pattern), Kinds.parse(MatchKindJson.class, kind), start);
    }

    public boolean wants(MatchKindJson kind) {
        return only == null || only == kind;
    }

    /**
     * Runs the queries of the kinds that are wanted, as one. Each keeps to the scope, and has the columns {@code fund},
     * {@code fund_name}, {@code place}, which is not empty and orders one fund's rows, and any of the model's fields.
     * Their own parameters are numbered from 9.
     */
    public Uni<MatchPageJson> page(Sql sql, Map<MatchKindJson, String> selects, Object... own) {
        String all = new TreeMap<>(selects)
                .entrySet().stream()
                        .filter(each -> wants(each.getKey()))
                        .map(each -> OF_KIND.formatted(Names.of(each.getKey()), each.getValue()))
                        .collect(Collectors.joining(" union all "));
        if (all.isEmpty()) {
            return Uni.createFrom().item(new MatchPageJson().items(List.of()));
        }
        Object[] parameters = Stream.concat(
                        Stream.of(start.text(0), start.text(1), start.text(2), start.fetch()), Arrays.stream(own))
                .toArray();
        return sql.list(Found.class, PAGE.formatted(all), scope.with(parameters))
                .map(found -> start.page(found, each -> List.of(each.fund, each.kind, each.place)))
                .map(page ->
                        new MatchPageJson().items(page.map(SearchQuery::json)).next(page.next()));
    }

    private static MatchJson json(Found found) {
        return Json.convert(found.fields, MatchJson.class)
                .kind(MatchKindJson.fromValue(found.kind))
                .fundName(found.fundName);
    }
}
