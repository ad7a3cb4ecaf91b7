package io.tuoguan.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tuoguan.contract.model.AllocationsJson;
import io.tuoguan.contract.model.ConfirmationFindingJson;
import io.tuoguan.contract.model.DividendJson;
import io.tuoguan.contract.model.DividendPlanJson;
import io.tuoguan.contract.model.EntitlementJson;
import io.tuoguan.contract.model.HolderIncomeJson;
import io.tuoguan.contract.model.HolderPositionJson;
import io.tuoguan.contract.model.LotStatementJson;
import io.tuoguan.contract.model.ReceiptJson;
import io.tuoguan.contract.model.RegisterReconciliationJson;
import io.tuoguan.contract.model.RegisterStateJson;
import io.tuoguan.contract.model.WithdrawalJson;
import io.tuoguan.contract.model.WithdrawnRowsJson;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** The distribution service's operations on one fund that a run uses, in the contract's generated types. */
public record DistributionClient(Rest rest, String fund) {

    /** With {@code more}, another part follows. */
    public RegisterStateJson openRegister(String name, byte[] content, boolean more) throws IOException {
        return rest.upload("POST", path("/register?more=" + more), name, content, RegisterStateJson.class);
    }

    /** {@code kind} is {@code confirmations} or {@code holder-changes}. */
    public ReceiptJson importFile(String kind, Path file) throws IOException {
        return rest.upload("POST", path("/" + kind), file, ReceiptJson.class);
    }

    public RegisterStateJson register() throws IOException {
        return rest.get(path("/register"), RegisterStateJson.class);
    }

    public void withdraw(int number, String reason) throws IOException {
        rest.json(
                "PUT",
                path("/imports/" + number + "/withdrawal"),
                new WithdrawalJson().reason(reason),
                WithdrawnRowsJson.class);
    }

    public DividendJson review(DividendPlanJson plan) throws IOException {
        return rest.json("POST", path("/dividends"), plan, DividendJson.class);
    }

    public DividendJson approve(DividendJson dividend) throws IOException {
        return rest.json("PUT", path("/dividends/" + dividend.getNumber() + "/approval"), Map.of(), DividendJson.class);
    }

    public List<DividendJson> dividends() throws IOException {
        return rest.all(path("/dividends"), DividendJson.class);
    }

    public List<EntitlementJson> entitlements(DividendJson dividend) throws IOException {
        return rest.all(path("/dividends/" + dividend.getNumber() + "/entitlements?limit=1000"), EntitlementJson.class);
    }

    public List<HolderPositionJson> holdings(LocalDate date) throws IOException {
        return rest.all(path("/holdings?limit=1000&date=" + date), HolderPositionJson.class);
    }

    public List<ConfirmationFindingJson> findings(LocalDate to) throws IOException {
        return rest.all(path("/findings?to=" + to), ConfirmationFindingJson.class);
    }

    public List<LotStatementJson> statements(LocalDate to) throws IOException {
        return rest.all(path("/lot-statements?to=" + to), LotStatementJson.class);
    }

    public AllocationsJson allocation(LocalDate date) throws IOException {
        return rest.get(path("/income/" + date), AllocationsJson.class);
    }

    public RegisterReconciliationJson reconciliation(LocalDate date) throws IOException {
        return rest.get(path("/reconciliations/" + date), RegisterReconciliationJson.class);
    }

    public List<HolderIncomeJson> income(String holder, LocalDate date) throws IOException {
        return rest.all(
                path("/holders/" + URLEncoder.encode(holder, UTF_8) + "/income?from=" + date + "&to=" + date),
                HolderIncomeJson.class);
    }

    private String path(String below) {
        return "/distribution/v1/funds/" + fund + below;
    }
}
