package io.tuoguan.console.page.input;

import static io.tuoguan.console.view.Text.t;

import io.tuoguan.console.site.Screen;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Cell;
import io.tuoguan.console.view.Link;
import io.tuoguan.contract.call.Call;
import io.tuoguan.contract.call.ValuationCalls;
import io.tuoguan.contract.model.ImportJson;
import io.tuoguan.contract.model.ImportPageJson;
import io.tuoguan.contract.model.InputRowPageJson;
import io.tuoguan.contract.model.ReceiptJson;
import io.tuoguan.contract.model.RowCorrectionJson;
import io.tuoguan.contract.model.SourceJson;
import io.tuoguan.contract.model.WithdrawalJson;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Chooses between the calls for one fund's inputs and those for the shared ones, by the page that is visited. */
record InputCalls(Visit visit) {

    boolean isShared() {
        return visit.fund().isEmpty();
    }

    Call<InputRowPageJson> rows(
            InputKind kind, @Nullable String key, @Nullable LocalDate from, @Nullable LocalDate to) {
        Call<InputRowPageJson> all = isShared()
                ? ValuationCalls.listMarketRows(kind.code())
                : ValuationCalls.listFundRows(visit.fund(), kind.code());
        return all.withQuery("key", key).withQuery("from", from).withQuery("to", to);
    }

    Call<ReceiptJson> load(String kind, byte[] file) {
        return isShared()
                ? ValuationCalls.importMarketFile(kind, file)
                : ValuationCalls.importFundFile(visit.fund(), kind, file);
    }

    Call<ReceiptJson> correct(InputKind kind, RowCorrectionJson correction) {
        return isShared()
                ? ValuationCalls.correctMarketRow(kind.code(), correction)
                : ValuationCalls.correctFundRow(visit.fund(), kind.code(), correction);
    }

    Call<ImportPageJson> imports() {
        Call<ImportPageJson> all =
                isShared() ? ValuationCalls.listMarketImports() : ValuationCalls.listFundImports(visit.fund());
        return all.withQuery("newestFirst", true);
    }

    Call<ImportJson> kept(int number) {
        return isShared() ? ValuationCalls.getMarketImport(number) : ValuationCalls.getFundImport(visit.fund(), number);
    }

    Call<byte[]> file(int number) {
        return isShared() ? ValuationCalls.getMarketFile(number) : ValuationCalls.getFundFile(visit.fund(), number);
    }

    Call<ImportJson> withdraw(int number, WithdrawalJson why) {
        return isShared()
                ? ValuationCalls.withdrawMarketImport(number, why)
                : ValuationCalls.withdrawFundImport(visit.fund(), number, why);
    }

    Link rowsPage(InputKind kind) {
        return visit.link(isShared() ? Screen.MARKET : Screen.INPUTS).with("kind", kind.code());
    }

    /** The page of the import that a row came from. */
    Cell source(SourceJson source) {
        return Cell.of(t("{} 第 {} 行", "{}, row {}")
                        .with(source.getFile(), source.getRow().toString()))
                .to(visit.link(source.getShared() ? Screen.MARKET_IMPORTS : Screen.IMPORTS)
                        .with("number", source.getNumber()));
    }
}
