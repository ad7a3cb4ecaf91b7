package io.tuoguan.cli.record;

import java.time.Instant;
import java.util.Map;

/**
 * What an export of a fund holds. It is a stored format: a zip of this as JSON, and of each table as {@code
 * SERVICE/TABLE.jsonl}. Shared data is under {@code SERVICE/shared}, which also names its chain.
 *
 * @param heads the last hash of each service's audit chain, or empty if it has none
 * @param files the SHA-256 of each
 */
public record RecordManifest(
        int format, String fund, Instant takenAt, Map<String, String> heads, Map<String, String> files) {
    static final String NAME = "manifest.json";
    static final int FORMAT = 1;
    static final String SHARED = "/shared";
}
