package io.tuoguan.core;

/** Something to look at that stops nothing, such as a price of an earlier day. */
public record Note(String code, String subject, String message) {}
