package io.tuoguan.platform.audit;

import io.tuoguan.core.Json;
import io.tuoguan.core.Sha256;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;

/**
 * One act in an audit trail. Its hash covers its scope, all its fields and the previous hash.
 *
 * @param detail JSON
 */
public record AuditEntry(
        int number, Instant at, String actor, String action, String detail, String previousHash, String hash) {

    /** What the first entry follows. */
    static final AuditEntry ORIGIN = new AuditEntry(0, Instant.EPOCH, "", "", "", "", "0".repeat(64));

    /** The end of the JSON array that is hashed. */
    static String hashedAfterNumber(Instant at, String actor, String action, String detail) {
        return Json.write(List.of(micros(at), actor, action, detail)).substring(1);
    }

    boolean follows(AuditEntry previous, String scope) {
        return number == previous.number + 1
                && previousHash.equals(previous.hash)
                && hash.equals(Sha256.of(Json.write(
                        List.of(previousHash, scope, String.valueOf(number), micros(at), actor, action, detail))));
    }

    private static String micros(Instant at) {
        return String.valueOf(ChronoUnit.MICROS.between(Instant.EPOCH, at));
    }
}
