package io.tuoguan.distribution.domain.income;

/**
 * A money fund holder's place in one class, in fen.
 *
 * @param daily whether its income is carried into units every day
 */
public record Balance(long units, long unpaid, boolean daily) {

    public static final Balance NONE = new Balance(0, 0, false);
}
