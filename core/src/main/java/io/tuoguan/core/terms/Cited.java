package io.tuoguan.core.terms;

/** A term that has nothing to set. */
public record Cited(String clause) {}
