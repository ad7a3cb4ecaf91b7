package io.tuoguan.distribution.outbound;

import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.call.ValuationCalls;
import io.tuoguan.contract.model.SettledLotFeeJson;
import io.tuoguan.contract.model.SettledLotsJson;
import io.tuoguan.core.register.RegisterDay;
import io.tuoguan.distribution.domain.liquidation.PayoutTotals;
import io.tuoguan.distribution.domain.meeting.Resolution;
import io.tuoguan.platform.outbox.Courier;
import io.tuoguan.platform.outbox.Outbox;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;

/**
 * Tells valuation what the register has worked out. Each message is written in the caller's transaction, under the
 * fund's lock, and is delivered once that has committed.
 */
@ApplicationScoped
public class ValuationFeed {

    private static final String RECEIVER = "valuation";

    private final Outbox outbox;
    private final Courier courier;
    private final ValuationMapper mapper;

    ValuationFeed(Outbox outbox, Courier courier, ValuationMapper mapper) {
        this.outbox = outbox;
        this.courier = courier;
        this.mapper = mapper;
    }

    /** Answers valuation's request for a day. */
    public Uni<Void> registerDay(String fund, LocalDate date, RegisterDay answer) {
        return outbox.add(fund, ValuationCalls.putRegisterDay(fund, date, mapper.json(answer)));
    }

    public Uni<Void> passed(String fund, Resolution resolution) {
        return outbox.add(fund, ValuationCalls.putResolution(fund, mapper.json(resolution)));
    }

    /** Reports what the fees on the lots came to in a liquidation, for each class and fee. */
    public Uni<Void> settledLots(String fund, PayoutTotals totals) {
        List<SettledLotFeeJson> settled = totals.fees().stream()
                .map(each -> mapper.json(each.fee(), each.shareClass()))
                .toList();
        return outbox.add(fund, ValuationCalls.putLotFees(fund, new SettledLotsJson().fees(settled)));
    }

    /** Sends the fund's messages at once, for a close that is waiting. Call it after the commit. */
    public void deliverNow(String fund) {
        courier.deliverNow(fund, RECEIVER);
    }
}
