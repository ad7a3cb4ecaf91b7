/** Runs months of closes and payments under seeded faults, and compares each with an undisturbed one. */
package io.tuoguan.bench.faults;
