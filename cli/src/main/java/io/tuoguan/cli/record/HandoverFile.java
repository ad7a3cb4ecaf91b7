package io.tuoguan.cli.record;

import static io.tuoguan.client.HandoverZip.BOOKS;
import static io.tuoguan.client.HandoverZip.HOLDERS;
import static io.tuoguan.core.message.Messages.say;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.tuoguan.cli.book.FundWaiter;
import io.tuoguan.cli.book.Operators;
import io.tuoguan.cli.client.Caller;
import io.tuoguan.cli.local.Service;
import io.tuoguan.client.HandoverZip;
import io.tuoguan.contract.call.DistributionCalls;
import io.tuoguan.contract.call.ValuationCalls;
import io.tuoguan.contract.model.FundParticularsJson;
import io.tuoguan.contract.model.OpeningJson;
import io.tuoguan.core.Fault;
import io.tuoguan.core.Json;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.Sealed;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** Writes the {@link HandoverZip} of a fund, and opens a fund from one. */
public final class HandoverFile {

    private HandoverFile() {}

    /** Returns the day that it is of. */
    public static LocalDate write(Caller caller, String fund, ZipOutputStream zip) throws IOException {
        return HandoverZip.write(
                caller,
                fund,
                () -> new FundWaiter(caller, fund, step -> {}).awaitDeliveries(Service.DISTRIBUTION),
                zip);
    }

    /**
     * Registers the fund, has its terms approved, and opens its books and its register. Each step is safe to repeat.
     */
    public static OpeningJson open(Path file, @Nullable String code, String custodian, Operators operators)
            throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            byte[] books =
                    read(zip, Optional.ofNullable(zip.getEntry(BOOKS)).orElseThrow(() -> new ZipException(BOOKS)));
            // Checked here too, so that a damaged file leaves no fund behind.
            JsonNode content = Sealed.content(BOOKS, books);
            FundParticularsJson particulars = Json.convert(content.path("fund"), FundParticularsJson.class)
                    .custodian(custodian);
            String fund = requireNonNullElse(code, content.at("/fund/code").asText());
            Caller accountant = operators.accountant();
            accountant.send(ValuationCalls.registerFund(fund, particulars));
            operators.agreeTerms(fund, "terms.json", Json.bytes(content.path("terms")));
            OpeningJson opening =
                    accountant.send(ValuationCalls.openFund(fund, books).name(BOOKS));
            new FundWaiter(accountant, fund, step -> {}).awaitDeliveries(Service.DISTRIBUTION);
            List<? extends ZipEntry> parts = zip.stream()
                    .filter(entry -> entry.getName().startsWith(HOLDERS))
                    .toList();
            for (int i = 0; i < parts.size(); i++) {
                accountant.send(DistributionCalls.openRegister(fund, read(zip, parts.get(i)))
                        .more(i + 1 < parts.size())
                        .name(parts.get(i).getName()));
            }
            return opening;
        } catch (ZipException | EOFException e) {
            throw Refusal.invalid(Fault.inFile("bad-handover", say("cli.handover.damaged"), file.toString()));
        }
    }

    private static byte[] read(ZipFile zip, ZipEntry entry) throws IOException {
        try (InputStream in = zip.getInputStream(entry)) {
            return in.readNBytes(1 << 26);
        }
    }
}
