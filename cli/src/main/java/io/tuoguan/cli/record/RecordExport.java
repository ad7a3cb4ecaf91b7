package io.tuoguan.cli.record;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.tuoguan.cli.client.Rest;
import io.tuoguan.cli.local.Service;
import io.tuoguan.contract.model.RecordIndexJson;
import io.tuoguan.core.Json;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.Sha256;
import java.io.IOException;
import java.net.URLEncoder;
import java.security.DigestOutputStream;
import java.time.Instant;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes all that the four services hold of one fund into a file. */
public record RecordExport(Rest rest, String fund) {
    /** Refuses if the fund was written to meanwhile, as its tables would then be of different moments. */
    public RecordManifest write(ZipOutputStream zip) throws IOException {
        Map<String, String> heads = new TreeMap<>();
        Map<String, String> files = new TreeMap<>();
        Map<Service, RecordIndexJson> before = indices();
        for (Map.Entry<Service, RecordIndexJson> index : before.entrySet()) {
            heads.put(index.getKey().id(), index.getValue().getHead());
            for (String table : index.getValue().getTables()) {
                String name = index.getKey().id() + "/" + table + ".jsonl";
                zip.putNextEntry(new ZipEntry(name));
                DigestOutputStream out = new DigestOutputStream(zip, Sha256.digest());
                rest.pages(path(index.getKey()) + "/" + table + "?limit=1000", rows -> {
                    for (JsonNode row : rows) {
                        out.write((row.asText().replaceAll("[\\r\\n]", " ") + "\n").getBytes(UTF_8));
                    }
                });
                files.put(name, HexFormat.of().formatHex(out.getMessageDigest().digest()));
            }
        }
        if (!before.equals(indices())) {
            throw Refusal.conflict("fund-changed", "fund " + fund + " was written to during the export; run it again");
        }
        RecordManifest manifest = new RecordManifest(RecordManifest.FORMAT, fund, Instant.now(), heads, files);
        zip.putNextEntry(new ZipEntry(RecordManifest.NAME));
        zip.write(Json.pretty(manifest).getBytes(UTF_8));
        return manifest;
    }

    private Map<Service, RecordIndexJson> indices() throws IOException {
        Map<Service, RecordIndexJson> indices = new EnumMap<>(Service.class);
        for (Service service : Service.values()) {
            indices.put(service, rest.get(path(service), RecordIndexJson.class));
        }
        return indices;
    }

    private String path(Service service) {
        return "/" + service.id() + "/v1/funds/" + URLEncoder.encode(fund, UTF_8) + "/record";
    }
}
