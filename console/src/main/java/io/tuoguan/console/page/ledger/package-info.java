/** Closes one fund, and shows its ledger and its published NAVs. */
package io.tuoguan.console.page.ledger;
