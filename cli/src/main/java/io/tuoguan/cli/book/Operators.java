package io.tuoguan.cli.book;

import io.tuoguan.cli.client.ValuationClient;
import io.tuoguan.cli.local.LocalKey;
import java.net.URI;

/** The two people that a run needs, since nobody approves terms that they proposed. */
public record Operators(ValuationClient accountant, ValuationClient approver) {

    public static Operators local(URI url, LocalKey key) {
        return new Operators(
                new ValuationClient(url, key.sign(LocalKey.Claims.staff("run-accountant", "accountant"))),
                new ValuationClient(url, key.sign(LocalKey.Claims.staff("run-supervisor", "supervisor"))));
    }
}
