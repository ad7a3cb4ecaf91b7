package io.tuoguan.cli.local;

import io.tuoguan.core.Names;

/** The services of a stack. Each has its own database, and answers under its own first path segment. */
public enum Service {
    VALUATION,
    COMPLIANCE,
    INSTRUCTION,
    DISTRIBUTION;

    public String id() {
        return Names.of(this);
    }
}
