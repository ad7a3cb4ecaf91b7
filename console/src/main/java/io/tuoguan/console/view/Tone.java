package io.tuoguan.console.view;

import io.tuoguan.core.Names;

/** How a status should strike the reader. Each has a sign, so that none is told by colour alone. */
public enum Tone {
    BAD("✕"),
    WARN("!"),
    WAIT("…"),
    GOOD("✓"),
    PLAIN("");

    private final String sign;

    Tone(String sign) {
        this.sign = sign;
    }

    public String sign() {
        return sign;
    }

    public String style() {
        return Names.of(this);
    }
}
