package io.tuoguan.cli.batch;

import io.tuoguan.cli.client.InstructionClient;
import io.tuoguan.cli.client.Rest;
import io.tuoguan.contract.model.SettlementJson;
import java.io.IOException;
import java.time.YearMonth;
import java.util.Optional;

/** Finds what the month's fees come to and how far each payment is. Approving and releasing one is left to a clerk. */
public record FeeStep(Rest rest, YearMonth month) implements Step {

    @Override
    public Optional<String> look(FundRun fund) throws IOException {
        fund.fees = new InstructionClient(rest, fund.code)
                .settlements().stream()
                        .filter(due -> due.getKind() == SettlementJson.KindEnum.FEE
                                && due.getKey().endsWith(":" + month))
                        .map(due -> new FundRun.Fee(
                                due.getKey().split(":", -1)[1],
                                due.getAmount().negate(),
                                due.getDate(),
                                due.getStatus().toString(),
                                due.getLate()))
                        .toList();
        return Optional.empty();
    }
}
