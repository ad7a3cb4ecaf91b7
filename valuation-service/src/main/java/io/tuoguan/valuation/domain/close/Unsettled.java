package io.tuoguan.valuation.domain.close;

import io.tuoguan.core.Money;
import io.tuoguan.valuation.domain.input.Source;
import io.tuoguan.valuation.domain.ledger.Account;
import java.time.LocalDate;

/**
 * Cash that is due to move.
 *
 * @param account the receivable or payable that it clears
 * @param amount positive when it comes in
 */
public record Unsettled(LocalDate date, Account account, Money amount, String what, Source source) {}
