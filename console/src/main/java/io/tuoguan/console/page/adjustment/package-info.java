/** Proposes adjustments, and shows what each would change to both its proposer and its approver. */
package io.tuoguan.console.page.adjustment;
