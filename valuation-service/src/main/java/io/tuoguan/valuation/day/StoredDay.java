package io.tuoguan.valuation.day;

import io.tuoguan.core.terms.Terms;
import io.tuoguan.core.terms.TermsHistory;
import io.tuoguan.valuation.domain.close.Valuation;
import io.tuoguan.valuation.domain.report.AccountNames;

/** A closed day, with the terms that it was closed under. */
public record StoredDay(Valuation valuation, TermsHistory history) {

    public Terms terms() {
        return history.on(valuation.date());
    }

    public AccountNames names() {
        return new AccountNames(valuation, terms());
    }
}
