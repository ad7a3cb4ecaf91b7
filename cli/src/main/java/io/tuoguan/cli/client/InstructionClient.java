package io.tuoguan.cli.client;

import io.tuoguan.contract.model.AccountOpeningJson;
import io.tuoguan.contract.model.CustodyAccountJson;
import io.tuoguan.contract.model.InstructionJson;
import io.tuoguan.contract.model.InstructionPageJson;
import io.tuoguan.contract.model.MandateJson;
import io.tuoguan.contract.model.MandateRequestJson;
import io.tuoguan.contract.model.SettlementJson;
import io.tuoguan.contract.model.SettlementListJson;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The instruction service's routes for one fund, as far as the commands need them. */
public record InstructionClient(Rest rest, String fund) {

    public CustodyAccountJson openAccount(String currency, AccountOpeningJson opening) throws IOException {
        return rest.json("PUT", path("/accounts/" + currency), opening, CustodyAccountJson.class);
    }

    public MandateJson send(MandateRequestJson mandate) throws IOException {
        return rest.json("POST", path("/mandates"), mandate, MandateJson.class);
    }

    public void confirm(MandateJson mandate) throws IOException {
        rest.json("PUT", path("/mandates/" + mandate.getNumber() + "/confirmation"), Map.of(), MandateJson.class);
    }

    public void sendBatch(Path file) throws IOException {
        rest.upload("POST", path("/instruction-batches"), file, InstructionPageJson.class);
    }

    public List<InstructionJson> instructions() throws IOException {
        return rest.all(path("/instructions"), InstructionJson.class);
    }

    public List<SettlementJson> settlements() throws IOException {
        return rest.get(path("/settlements"), SettlementListJson.class).getItems();
    }

    public void approveAndRelease(InstructionJson instruction) throws IOException {
        for (String step : List.of("/approval", "/release")) {
            rest.json("PUT", path("/instructions/" + instruction.getNumber() + step), Map.of(), InstructionJson.class);
        }
    }

    private String path(String rest) {
        return "/instruction/v1/funds/" + fund + rest;
    }
}
