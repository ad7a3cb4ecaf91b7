package io.tuoguan.distribution.income;

import io.smallrye.mutiny.Uni;
import io.tuoguan.distribution.domain.income.Contest;
import io.tuoguan.distribution.domain.income.Payout;
import io.tuoguan.distribution.domain.income.Survey;

/** The three passes over a class's blocks. Each adds what it finds to its argument. */
interface Passes {

    Uni<Void> survey(Survey survey);

    Uni<Void> contest(Contest contest);

    /** Stores the day's blocks. */
    Uni<Void> pay(Payout payout);
}
