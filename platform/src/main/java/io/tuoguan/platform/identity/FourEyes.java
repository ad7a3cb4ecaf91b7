package io.tuoguan.platform.identity;

import io.tuoguan.core.Refusal;
import org.jspecify.annotations.Nullable;

/** Whoever proposes something cannot approve it, whatever their role. */
public final class FourEyes {
    private FourEyes() {}

    public static void require(@Nullable String proposer, String approver, String what) {
        if (approver.equals(proposer)) {
            throw Refusal.forbidden(
                    "own-proposal", proposer + " proposed " + what + ", so someone else must approve it");
        }
    }
}
