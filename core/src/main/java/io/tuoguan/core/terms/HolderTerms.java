package io.tuoguan.core.terms;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The chapters on the register and on distribution. {@code terms.schema.json} describes each field. */
public record HolderTerms(Register register, @Nullable DividendTerms dividends, OrderTerms orders) {

    /** An occasion on which the agreement wants the register (持有人名册) kept. */
    public enum Occasion {
        OPENING,
        HALF_YEAR,
        RECORD_DATE,
        MEETING,
        TERMINATION,
        SIDE_POCKET
    }

    /** With {@code daily}, confirmations reach the ledger through the register, and each close waits for it. */
    public record Register(
            boolean daily,
            List<Occasion> snapshots,
            @Nullable Integer keepYears,
            String clause) {}
}
