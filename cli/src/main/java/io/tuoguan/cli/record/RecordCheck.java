package io.tuoguan.cli.record;

import static io.tuoguan.core.message.Messages.say;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.tuoguan.cli.local.Service;
import io.tuoguan.core.Fault;
import io.tuoguan.core.Json;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.Sha256;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * Checks an export without any service: its files against the manifest, its audit chains, and its closes and documents
 * against those and against its shared data.
 */
public final class RecordCheck {
    private static final String MARKET = "valuation" + RecordManifest.SHARED;

    private final ZipFile zip;
    private final String name;
    private final List<Fault> faults = new ArrayList<>();

    /** Every hash that an audit entry states. */
    private final Set<String> attested = new HashSet<>();

    private RecordCheck(ZipFile zip, String name) {
        this.zip = zip;
        this.name = name;
    }

    /** Refuses, naming all that is wrong. */
    public static RecordManifest verify(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return new RecordCheck(zip, file.toString()).run();
        } catch (ZipException
                | EOFException
                | UncheckedIOException
                | IllegalArgumentException
                | DateTimeParseException e) {
            throw Refusal.invalid(Fault.inFile("bad-export", say("cli.verify.damaged"), file.toString()));
        }
    }

    private RecordManifest run() throws IOException {
        JsonNode stated = Json.read(open(RecordManifest.NAME), JsonNode.class);
        if (stated.path("format").asInt() != RecordManifest.FORMAT || !stated.has("heads") || !stated.has("files")) {
            throw new ZipException("another format");
        }
        RecordManifest manifest = Json.convert(stated, RecordManifest.class);
        zip.stream()
                .map(ZipEntry::getName)
                .filter(entry -> !entry.equals(RecordManifest.NAME)
                        && !entry.endsWith("/")
                        && !manifest.files().containsKey(entry))
                .forEach(entry -> fault(say("cli.verify.not-listed", entry)));
        for (Map.Entry<String, String> file : manifest.files().entrySet()) {
            if (zip.getEntry(file.getKey()) == null
                    || !Sha256.of(open(file.getKey())).equals(file.getValue())) {
                fault(say("cli.verify.file-differs", file.getKey()));
            }
        }
        Refusal.ifAny(faults);
        for (Service service : Service.values()) {
            chain(service.id(), manifest.fund(), manifest);
            if (manifest.heads().containsKey(service.id() + RecordManifest.SHARED)) {
                chain(service.id() + RecordManifest.SHARED, "*", manifest);
            }
        }
        rows(
                "valuation/closed_day",
                row -> attest(say("cli.verify.close", row.path("date").asText()), row.path("valuation"), true));
        rows(
                "compliance/document",
                row -> attest(say("cli.verify.document", row.path("number")), row.path("content"), false));
        rows("valuation/import", row -> {
            if (!Sha256.of(bytes(row.path("content"))).equals(row.path("sha256").asText())) {
                fault(say("cli.verify.import-differs", row.path("number")));
            }
        });
        Refusal.ifAny(faults);
        // Earlier releases exported no shared data.
        if (manifest.heads().containsKey(MARKET)) {
            sharedData();
        }
        Refusal.ifAny(faults);
        return manifest;
    }

    private void sharedData() throws IOException {
        SharedDataCheck shared = new SharedDataCheck();
        rows(MARKET + "/import", row -> {
            shared.addImport(row);
            if (!attested.contains(row.path("sha256").asText())) {
                fault(say("cli.verify.shared-file", row.path("name").asText()));
            }
        });
        for (String table : List.of("security", "price", "fx_rate", "corporate_action", "index_level")) {
            rows(MARKET + "/" + table, shared::addRow);
        }
        shared.endRows();
        rows("valuation/closed_day", row -> shared.check(unpacked(row.path("valuation"))));
        rows("valuation/journal", row -> shared.check(unpacked(row.path("vouchers"))));
        shared.faults().forEach(this::fault);
    }

    private static JsonNode unpacked(JsonNode column) {
        byte[] stored = bytes(column);
        InputStream plain = new ByteArrayInputStream(stored);
        try (InputStream json = stored.length > 0 && stored[0] == 0x1f ? new GZIPInputStream(plain) : plain) {
            return Json.read(json, JsonNode.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void chain(String service, String scope, RecordManifest manifest) throws IOException {
        AtomicReference<String> last = new AtomicReference<>("0".repeat(64));
        rows(service + "/audit_entry", row -> {
            String detail = row.path("detail").asText();
            long micros = ChronoUnit.MICROS.between(
                    Instant.EPOCH, OffsetDateTime.parse(row.path("at").asText()).toInstant());
            String hash = Sha256.of(Json.write(List.of(
                    String.valueOf(last.get()),
                    scope,
                    row.path("number").asText(),
                    String.valueOf(micros),
                    row.path("actor").asText(),
                    row.path("action").asText(),
                    detail)));
            if (!hash.equals(row.path("hash").asText())) {
                fault(say("cli.verify.chain-breaks", service, row.path("number")));
            }
            last.set(row.path("hash").asText());
            Pattern.compile("[0-9a-f]{64}").matcher(detail).results().forEach(found -> attested.add(found.group()));
        });
        if (!String.valueOf(last.get())
                .replaceFirst("^0{64}$", "")
                .equals(manifest.heads().get(service))) {
            fault(say("cli.verify.chain-ends", service));
        }
    }

    /** What was erased after its date has no content. */
    private void attest(String what, JsonNode content, boolean mayBePacked) {
        if (!content.isNull()) {
            byte[] stored = bytes(content);
            if (!attested.contains(
                    mayBePacked && stored.length > 0 && stored[0] == 0x1f
                            ? Sha256.ofGzip(name, stored)
                            : Sha256.of(stored))) {
                fault(say("cli.verify.not-attested", what));
            }
        }
    }

    private static byte[] bytes(JsonNode column) {
        return HexFormat.of().parseHex(column.asText().replaceFirst("^\\\\x", ""));
    }

    private void rows(String table, Consumer<JsonNode> each) throws IOException {
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(open(table + ".jsonl"), UTF_8))) {
            lines.lines().forEach(line -> each.accept(Json.read(line, JsonNode.class)));
        }
    }

    private InputStream open(String entry) throws IOException {
        return zip.getInputStream(Optional.ofNullable(zip.getEntry(entry)).orElseThrow(() -> new ZipException(entry)));
    }

    private void fault(String message) {
        faults.add(Fault.inFile("record-changed", message, name));
    }
}
