package io.tuoguan.cli.record;

import static io.tuoguan.core.message.Messages.say;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.tuoguan.cli.client.Caller;
import io.tuoguan.cli.local.Service;
import io.tuoguan.contract.call.Call;
import io.tuoguan.contract.call.ComplianceCalls;
import io.tuoguan.contract.call.DistributionCalls;
import io.tuoguan.contract.call.InstructionCalls;
import io.tuoguan.contract.call.ValuationCalls;
import io.tuoguan.contract.model.RecordIndexJson;
import io.tuoguan.contract.model.RecordPageJson;
import io.tuoguan.core.Json;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.Sha256;
import java.io.IOException;
import java.security.DigestOutputStream;
import java.time.Instant;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes all that the four services hold of one fund into a file, with the shared data that it needs. */
public record RecordExport(Caller caller, String fund) {
    /** Refuses if the fund was written to meanwhile, as its tables would then be of different moments. */
    public RecordManifest write(ZipOutputStream zip) throws IOException {
        Map<String, String> heads = new TreeMap<>();
        Map<String, String> files = new TreeMap<>();
        Map<Service, RecordIndexJson> before = indices();
        for (Map.Entry<Service, RecordIndexJson> index : before.entrySet()) {
            heads.put(index.getKey().id(), index.getValue().getHead());
            for (String table : index.getValue().getTables()) {
                copy(index.getKey(), table, zip, files);
            }
            copyShared(index.getKey(), requireNonNullElse(index.getValue().getShared(), List.of()), zip, files)
                    .ifPresent(head -> heads.put(index.getKey().id() + RecordManifest.SHARED, head));
        }
        if (!before.equals(indices())) {
            throw Refusal.conflict("fund-changed", say("cli.export.written-to", fund));
        }
        RecordManifest manifest = new RecordManifest(RecordManifest.FORMAT, fund, Instant.now(), heads, files);
        zip.putNextEntry(new ZipEntry(RecordManifest.NAME));
        zip.write(Json.pretty(manifest).getBytes(UTF_8));
        return manifest;
    }

    /**
     * Shared data may go on arriving, so its files are listed after its rows and its chain is read last. Returns the
     * last hash of that chain.
     */
    private Optional<String> copyShared(
            Service service, List<String> tables, ZipOutputStream zip, Map<String, String> files) throws IOException {
        List<String> last = List.of("shared.import", "shared.audit_entry");
        String lastRow = "";
        for (String table :
                tables.stream().sorted(Comparator.comparingInt(last::indexOf)).toList()) {
            lastRow = copy(service, table, zip, files);
        }
        return tables.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        lastRow.isEmpty()
                                ? ""
                                : Json.read(lastRow, JsonNode.class)
                                        .path("hash")
                                        .asText());
    }

    /** Adds the table's hash to {@code files}, and returns its last row, which is empty if it has none. */
    private String copy(Service service, String table, ZipOutputStream zip, Map<String, String> files)
            throws IOException {
        String name = service.id() + "/" + table.replace('.', '/') + ".jsonl";
        zip.putNextEntry(new ZipEntry(name));
        DigestOutputStream out = new DigestOutputStream(zip, Sha256.digest());
        AtomicReference<String> last = new AtomicReference<>("");
        caller.forEachPage(rows(service, table), RecordPageJson::getItems, rows -> {
            for (String row : rows) {
                out.write((row.replaceAll("[\\r\\n]", " ") + "\n").getBytes(UTF_8));
                last.set(row);
            }
        });
        files.put(name, HexFormat.of().formatHex(out.getMessageDigest().digest()));
        return String.valueOf(last.get());
    }

    private Map<Service, RecordIndexJson> indices() throws IOException {
        Map<Service, RecordIndexJson> indices = new EnumMap<>(Service.class);
        for (Service service : Service.values()) {
            indices.put(service, caller.send(index(service)));
        }
        return indices;
    }

    private Call<RecordIndexJson> index(Service service) {
        return switch (service) {
            case VALUATION -> ValuationCalls.listValuationTables(fund);
            case COMPLIANCE -> ComplianceCalls.listComplianceTables(fund);
            case INSTRUCTION -> InstructionCalls.listInstructionTables(fund);
            case DISTRIBUTION -> DistributionCalls.listDistributionTables(fund);
        };
    }

    private Call<RecordPageJson> rows(Service service, String table) {
        return switch (service) {
            case VALUATION -> ValuationCalls.readValuationTable(fund, table).limit(Caller.LARGEST_PAGE);
            case COMPLIANCE -> ComplianceCalls.readComplianceTable(fund, table).limit(Caller.LARGEST_PAGE);
            case INSTRUCTION ->
                InstructionCalls.readInstructionTable(fund, table).limit(Caller.LARGEST_PAGE);
            case DISTRIBUTION ->
                DistributionCalls.readDistributionTable(fund, table).limit(Caller.LARGEST_PAGE);
        };
    }
}
