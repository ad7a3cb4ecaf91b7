package io.tuoguan.compliance.store.reference;

import io.tuoguan.platform.audit.SharedRows;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Map;

/** Selects the shared facts that a fund's days may have been judged on, and its manager's holdings elsewhere. */
@ApplicationScoped
class SharedFacts implements SharedRows {

    private static final String JUDGED = " and date <= (select last_day from fund where code = ?1)";

    @Override
    public Map<String, String> neededByFund() {
        return Map.of(
                "fact", "scope = '*'" + JUDGED,
                "outside_statement", "family = (select family from fund where code = ?1)" + JUDGED,
                "audit_entry", "scope = '*'");
    }
}
