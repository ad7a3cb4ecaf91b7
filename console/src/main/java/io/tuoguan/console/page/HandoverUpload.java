package io.tuoguan.console.page;

import static io.tuoguan.core.message.Messages.say;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.tuoguan.client.HandoverZip;
import io.tuoguan.console.client.Failure;
import io.tuoguan.console.site.Screen;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.FormValues;
import io.tuoguan.contract.call.DistributionCalls;
import io.tuoguan.contract.call.ValuationCalls;
import io.tuoguan.contract.model.FundPageJson;
import io.tuoguan.contract.model.FundParticularsJson;
import io.tuoguan.core.Json;
import io.tuoguan.core.Sealed;
import io.tuoguan.core.Upload;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/**
 * The {@link HandoverZip} of a fund's last custodian, as a form has sent it. The same file serves three steps: it
 * registers the fund with its terms, opens its books, and loads its register.
 */
public record HandoverUpload(Upload zip, Upload books) {

    private static final int LARGEST_PART = 1 << 26;

    /** Empty for any other file. */
    public static Optional<HandoverUpload> of(Upload file) {
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(file.bytes()))) {
            ZipEntry first = in.getNextEntry();
            return first == null || !first.getName().equals(HandoverZip.BOOKS)
                    ? Optional.empty()
                    : Optional.of(new HandoverUpload(file, new Upload(HandoverZip.BOOKS, in.readNBytes(LARGEST_PART))));
        } catch (IOException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    public static Form registration(Visit visit) {
        return new Form("take-over", "由移交文件登记", "Register from a handover file")
                .hint(
                        "登记基金并提交其条款。条款复核后，在建账和导入名册时仍上传这个文件。",
                        "It registers it and proposes its terms. The same file then opens its books and register.")
                .field("file", "file!", "原托管人的移交文件", "The last custodian's handover file")
                .text("custodian!", "托管人（本单位）", "Custodian (us)")
                .text("code", "基金代码（默认不变）", "Code, if it changes")
                .answers(values -> Form.Result.go(Screen.OPENING.link(of(values.file("file"))
                        .orElseThrow(HandoverUpload::damaged)
                        .register(visit, values))));
    }

    /** Sends each part but the last with word that more follow. */
    public void loadRegister(Visit visit) {
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip.bytes()))) {
            Upload part = nextPart(in).orElseThrow(() -> Failure.at("file", say("console.handover.no-register")));
            for (Optional<Upload> next = nextPart(in); next.isPresent(); next = nextPart(in)) {
                visit.upload(part, rows -> DistributionCalls.openRegister(visit.fund(), rows)
                        .more(true));
                part = next.get();
            }
            visit.upload(part, rows -> DistributionCalls.openRegister(visit.fund(), rows));
        } catch (IOException | IllegalArgumentException e) {
            throw damaged();
        }
    }

    /** Returns the fund's code. The seal is checked first, so that a damaged file leaves no fund behind. */
    private String register(Visit visit, FormValues values) {
        JsonNode content = Sealed.content(books.name(), books.bytes());
        String fund = requireNonNullElse(
                values.optional("code"), content.at("/fund/code").asText());
        // A fund that is here already must not have these terms proposed for it.
        if (visit.all(ValuationCalls.listFunds(), FundPageJson::getItems).stream()
                .anyMatch(each -> each.getCode().equals(fund) && each.getOpeningDate() != null)) {
            throw Failure.at("code", say("console.handover.code-taken", fund));
        }
        visit.send(ValuationCalls.registerFund(
                fund,
                Json.convert(content.path("fund"), FundParticularsJson.class).custodian(values.text("custodian"))));
        visit.send(ValuationCalls.proposeTerms(fund, Json.bytes(content.path("terms")))
                .name("terms.json"));
        return fund;
    }

    private static Optional<Upload> nextPart(ZipInputStream in) throws IOException {
        for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
            if (entry.getName().startsWith(HandoverZip.HOLDERS)) {
                return Optional.of(new Upload(entry.getName(), in.readNBytes(LARGEST_PART)));
            }
        }
        return Optional.empty();
    }

    private static Failure damaged() {
        return Failure.at("file", say("cli.handover.damaged"));
    }
}
