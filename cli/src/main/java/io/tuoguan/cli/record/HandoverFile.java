package io.tuoguan.cli.record;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.tuoguan.cli.book.Closing;
import io.tuoguan.cli.book.Operators;
import io.tuoguan.cli.client.DistributionClient;
import io.tuoguan.cli.client.Rest;
import io.tuoguan.cli.client.ValuationClient;
import io.tuoguan.cli.local.Service;
import io.tuoguan.contract.model.FundJson;
import io.tuoguan.contract.model.FundParticularsJson;
import io.tuoguan.contract.model.OpeningJson;
import io.tuoguan.contract.model.RegisterStateJson;
import io.tuoguan.contract.model.TermsVersionJson;
import io.tuoguan.core.Fault;
import io.tuoguan.core.Json;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.Sealed;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** A fund on its way to another custodian. It is a stored format: a zip of valuation's handover, and of the register in parts. */
public final class HandoverFile {
    private static final String BOOKS = "books.json";
    private static final String HOLDERS = "holders-";

    private HandoverFile() {}

    /** Returns the day that it is of. */
    public static LocalDate write(Rest rest, String fund, ZipOutputStream zip) throws IOException {
        String path = "/v1/funds/" + URLEncoder.encode(fund, UTF_8);
        LocalDate day = rest.get("/valuation" + path, FundJson.class).getClosedThrough();
        zip.putNextEntry(new ZipEntry(BOOKS));
        zip.write(rest.download("/valuation" + path + "/handover"));
        new Closing(new ValuationClient(rest, fund), step -> {}).awaitDeliveries(Service.DISTRIBUTION);
        if (new DistributionClient(rest, fund).register().getStatus() == RegisterStateJson.StatusEnum.OPEN) {
            AtomicInteger parts = new AtomicInteger();
            rest.pages("/distribution" + path + "/register/rows?limit=1000", rows -> {
                if (!rows.isEmpty()) {
                    zip.putNextEntry(new ZipEntry(HOLDERS + parts.incrementAndGet() + ".json"));
                    zip.write(rows.valueStream()
                            .map(JsonNode::asText)
                            .collect(Collectors.joining(",\n", "[", "]"))
                            .getBytes(UTF_8));
                }
            });
        }
        if (!day.equals(rest.get("/valuation" + path, FundJson.class).getClosedThrough())) {
            throw Refusal.conflict("fund-changed", "a day was closed meanwhile; run it again");
        }
        return day;
    }

    /** Registers the fund, has its terms approved, and opens its books and its register. Each step is safe to repeat. */
    public static OpeningJson open(Path file, @Nullable String code, String custodian, Operators operators)
            throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            byte[] books =
                    read(zip, Optional.ofNullable(zip.getEntry(BOOKS)).orElseThrow(() -> new ZipException(BOOKS)));
            // Checked here too, so that a damaged file leaves no fund behind.
            JsonNode content = Sealed.content(BOOKS, books);
            FundParticularsJson particulars =
                    Json.recast(content.path("fund"), FundParticularsJson.class).custodian(custodian);
            ValuationClient client = new ValuationClient(
                    operators.accountant(),
                    requireNonNullElse(code, content.at("/fund/code").asText()));
            client.register(particulars);
            TermsVersionJson terms = client.proposeTerms("terms.json", Json.bytes(content.path("terms")));
            if (terms.getStatus() != TermsVersionJson.StatusEnum.APPROVED) {
                new ValuationClient(operators.supervisor(), client.fund()).approveTerms(terms.getVersion());
            }
            OpeningJson opening = client.rest()
                    .upload(
                            "PUT",
                            "/valuation/v1/funds/" + client.fund() + "/opening",
                            BOOKS,
                            books,
                            OpeningJson.class);
            new Closing(client, step -> {}).awaitDeliveries(Service.DISTRIBUTION);
            DistributionClient register = new DistributionClient(client.rest(), client.fund());
            List<? extends ZipEntry> parts = zip.stream()
                    .filter(entry -> entry.getName().startsWith(HOLDERS))
                    .toList();
            for (int i = 0; i < parts.size(); i++) {
                register.openRegister(parts.get(i).getName(), read(zip, parts.get(i)), i + 1 < parts.size());
            }
            return opening;
        } catch (ZipException | EOFException e) {
            throw Refusal.invalid(
                    Fault.inFile("bad-handover", "it is not a handover file, or is damaged", file.toString()));
        }
    }

    private static byte[] read(ZipFile zip, ZipEntry entry) throws IOException {
        try (InputStream in = zip.getInputStream(entry)) {
            return in.readNBytes(1 << 26);
        }
    }
}
