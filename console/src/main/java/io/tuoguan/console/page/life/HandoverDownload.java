package io.tuoguan.console.page.life;

import static io.tuoguan.core.message.Messages.say;

import io.tuoguan.client.HandoverZip;
import io.tuoguan.console.client.Failure;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Form;
import io.tuoguan.contract.call.ValuationCalls;
import io.tuoguan.contract.model.DeliveryPageJson;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.Upload;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.zip.ZipOutputStream;

/** Offers the file with which a fund's next custodian opens its books and its register. */
record HandoverDownload(Visit visit) {

    Form form() {
        return new Form("handover", "下载移交文件", "Download the handover file")
                .hint(
                        "含最后结账日的账簿、条款和持有人名册，供新任托管人建账。下载不改变任何数据。",
                        "It has the last close, the terms and the register, for the next custodian.")
                .downloads(values -> new Upload(visit.fund() + ".zip", zip()));
    }

    private byte[] zip() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            HandoverZip.write(visit, visit.fund(), this::requireDelivered, zip);
        } catch (Refusal refusal) {
            throw Failure.of(refusal.faults());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private void requireDelivered() {
        if (visit.all(ValuationCalls.listDeliveries(visit.fund()), DeliveryPageJson::getItems).stream()
                .anyMatch(each -> each.getPath().contains("/distribution/"))) {
            throw new Failure(409, "undelivered", List.of(say("console.undelivered")));
        }
    }
}
