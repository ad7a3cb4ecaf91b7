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

    AuditEntry followedBy(String scope, Instant nextAt, String nextActor, String nextAction, String nextDetail) {
        String next = String.valueOf(number + 1);
        String micros = String.valueOf(ChronoUnit.MICROS.between(Instant.EPOCH, nextAt));
        String nextHash = Sha256.of(Json.write(List.of(hash, scope, next, micros, nextActor, nextAction, nextDetail)));
        return new AuditEntry(number + 1, nextAt, nextActor, nextAction, nextDetail, hash, nextHash);
    }

    boolean follows(AuditEntry previous, String scope) {
        return equals(previous.followedBy(scope, at, actor, action, detail));
    }
}
