package io.tuoguan.valuation.input;

import static io.tuoguan.platform.identity.Roles.SERVICE;

import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.api.MovementsApi;
import io.tuoguan.contract.model.MovementJson;
import io.tuoguan.contract.model.MovementReceiptJson;
import io.tuoguan.valuation.fund.FundAccess;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;

/** Where the instruction service's outbox delivers. Everything may come twice. */
@ApplicationScoped
public class MovementsResource implements MovementsApi {

    private final FundAccess access;
    private final Movements movements;

    MovementsResource(FundAccess access, Movements movements) {
        this.access = access;
        this.movements = movements;
    }

    @Override
    @RolesAllowed({SERVICE})
    public Uni<MovementReceiptJson> putMovement(String code, String ref, MovementJson body) {
        return access.write(code, fund -> movements.take(fund, ref, body)).map(booked -> new MovementReceiptJson()
                .outcome(
                        booked
                                ? MovementReceiptJson.OutcomeEnum.BOOKED
                                : MovementReceiptJson.OutcomeEnum.ALREADY_IN_BOOKS));
    }
}
