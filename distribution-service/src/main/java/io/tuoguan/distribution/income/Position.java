package io.tuoguan.distribution.income;

import io.tuoguan.distribution.domain.register.HoldingKey;

/** Where a money fund's holder stands in its class's blocks. */
public record Position(String holder, String shareClass, int slot, String channel) {

    public HoldingKey key() {
        return new HoldingKey(holder, shareClass);
    }
}
