package io.tuoguan.cli.client;

import io.tuoguan.contract.model.BreachJson;
import io.tuoguan.contract.model.FactsReceiptJson;
import io.tuoguan.contract.model.JudgementJson;
import io.tuoguan.contract.model.ListConfirmationJson;
import io.tuoguan.contract.model.ListVersionJson;
import io.tuoguan.contract.model.ListVersionPageJson;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The compliance service's operations on one fund that a run uses, in the contract's generated types. */
public record ComplianceClient(Rest rest, String fund) {

    /** {@code kind} is {@code facts/securities}, {@code facts/parties} or {@code outside-holdings}. */
    public FactsReceiptJson importFile(String kind, Path file) throws IOException {
        return rest.upload("POST", path("/" + kind), file, FactsReceiptJson.class);
    }

    public List<ListVersionJson> proposeLists(Path file) throws IOException {
        return rest.upload("POST", path("/lists"), file, ListVersionPageJson.class)
                .getItems();
    }

    public ListVersionJson confirmList(int number, @Nullable LocalDate date) throws IOException {
        return rest.json(
                "PUT",
                path("/lists/" + number + "/confirmation"),
                new ListConfirmationJson().date(date),
                ListVersionJson.class);
    }

    public List<JudgementJson> judgements(LocalDate to) throws IOException {
        return rest.all(path("/judgements?to=" + to), JudgementJson.class);
    }

    public List<BreachJson> breaches() throws IOException {
        return rest.all(path("/breaches"), BreachJson.class);
    }

    public byte[] report(LocalDate from, LocalDate to) throws IOException {
        return rest.download(path("/report?from=" + from + "&to=" + to));
    }

    private String path(String below) {
        return "/compliance/v1/funds/" + fund + below;
    }
}
