package io.tuoguan.valuation.domain.input;

import io.tuoguan.core.register.RegisterDay;

/** The register's answer for a day, and the kept message that its vouchers cite. */
public record Registered(RegisterDay day, Source source) {}
