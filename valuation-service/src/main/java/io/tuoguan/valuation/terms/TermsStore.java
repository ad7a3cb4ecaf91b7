package io.tuoguan.valuation.terms;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.model.ApprovedTermsJson;
import io.tuoguan.core.Json;
import io.tuoguan.core.terms.Terms;
import io.tuoguan.core.terms.TermsHistory;
import io.tuoguan.valuation.fund.NumberedKey;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/** The versions of each fund's terms. */
@ApplicationScoped
public class TermsStore implements PanacheRepositoryBase<TermsRow, NumberedKey> {

    public Uni<TermsHistory> history(String fund) {
        return list("fund = ?1 and approvedBy is not null", fund)
                .map(rows -> new TermsHistory(rows.stream()
                        .map(row -> new TermsHistory.Version(
                                row.number, row.effectiveFrom, Json.read(row.terms, Terms.class)))
                        .toList()));
    }

    /** As they are stored, for another service to read with its own eyes. */
    public Uni<List<ApprovedTermsJson>> approved(String fund) {
        return after(fund, 0).map(rows -> rows.stream()
                .filter(row -> row.approvedBy != null)
                .map(row -> new ApprovedTermsJson()
                        .version(row.number)
                        .effectiveFrom(row.effectiveFrom)
                        .terms(Json.read(row.terms, JsonNode.class)))
                .toList());
    }

    Uni<List<TermsRow>> after(String fund, int number) {
        return list("fund = ?1 and number > ?2 order by number", fund, number);
    }
}
