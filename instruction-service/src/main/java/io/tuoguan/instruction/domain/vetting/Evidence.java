package io.tuoguan.instruction.domain.vetting;

import java.util.Set;
import java.util.function.Predicate;

/**
 * What is known of an instruction's papers.
 *
 * @param kept those of its attachments, and its scan, that we have
 * @param signedWith whether its signature is good under a public key
 */
public record Evidence(Set<String> kept, Predicate<String> signedWith) {}
