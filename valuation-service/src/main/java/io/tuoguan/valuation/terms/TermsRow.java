package io.tuoguan.valuation.terms;

import io.tuoguan.valuation.fund.NumberedKey;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A version of a fund's terms. The database refuses to change one that is approved. */
@Entity
@Table(name = "terms_version")
@IdClass(NumberedKey.class)
public class TermsRow {

    @Id
    String fund;

    @Id
    int number;

    LocalDate effectiveFrom;
    String source;
    String terms;
    String proposedBy;
    Instant proposedAt;

    @Nullable
    String approvedBy;

    @Nullable
    Instant approvedAt;

    protected TermsRow() {}

    TermsRow(
            NumberedKey key,
            LocalDate effectiveFrom,
            String source,
            String terms,
            String proposedBy,
            Instant proposedAt) {
        this.fund = key.fund();
        this.number = key.number();
        this.effectiveFrom = effectiveFrom;
        this.source = source;
        this.terms = terms;
        this.proposedBy = proposedBy;
        this.proposedAt = proposedAt;
    }
}
