package io.tuoguan.distribution.domain.liquidation;

import io.tuoguan.core.Money;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Shares one class's amount by the largest remainder, in a fixed amount of memory however many holders there are. Each
 * gets its share cut to the fen, and the fen that are left go to those who lost most by that, the earlier first.
 *
 * <p>The holders' weights are {@linkplain #survey surveyed} in passes until it {@linkplain #isReady is ready}, and then
 * given once more for their {@linkplain #next shares}. Every pass has them in the same order. The first adds them up.
 * Each further one counts the remainders in buckets, and narrows the range to the bucket in which the leftover fen run
 * out, until that holds a single value. That takes one or two such passes, and four at most.
 */
public final class ClassSharing {

    private static final int BUCKETS = 1 << 16;

    private enum Pass {
        TOTAL,
        FIRST_COUNT,
        FURTHER_COUNT,
        SHARES
    }

    private final Money amount;
    private final BigInteger fen;
    private final long[] counts = new long[BUCKETS];
    private final long[] least = new long[BUCKETS];
    private final long[] most = new long[BUCKETS];

    private Pass pass = Pass.TOTAL;
    private long holders;
    private long total;

    /** The fen that are left for those whose remainders are from {@link #low} to {@link #high}. */
    private long leftover;

    private long low;
    private long high;

    public ClassSharing(Money amount) {
        this.amount = amount;
        this.fen = BigInteger.valueOf(amount.inFen());
        this.leftover = amount.inFen();
    }

    public boolean isReady() {
        return pass == Pass.SHARES;
    }

    /** A weight is not negative. Once it is ready, this does nothing. */
    public void survey(Money weight) {
        if (pass == Pass.TOTAL) {
            holders++;
            total = Math.addExact(total, weight.inFen());
        } else if (!isReady()) {
            BigInteger[] cut = cut(weight);
            leftover -= pass == Pass.FIRST_COUNT ? cut[0].longValueExact() : 0;
            count(cut[1].longValueExact());
        }
    }

    public void endPass() {
        if (pass == Pass.TOTAL) {
            high = divisor() - 1;
            pass = holders == 0 ? Pass.SHARES : Pass.FIRST_COUNT;
        } else if (!isReady()) {
            narrow();
            pass = low == high ? Pass.SHARES : Pass.FURTHER_COUNT;
        }
        Arrays.fill(counts, 0);
    }

    /** The next holder's share. */
    public Money next(Money weight) {
        BigInteger[] cut = cut(weight);
        long remainder = cut[1].longValueExact();
        boolean tieWon = remainder == high && leftover > 0;
        leftover -= tieWon ? 1 : 0;
        return Money.ofFen(cut[0].longValueExact() + (remainder > high || tieWon ? 1 : 0));
    }

    String working(Money weight, Money share) {
        return "%s × %s ÷ %s = %s".formatted(amount, weight, Money.ofFen(total), share);
    }

    private void count(long remainder) {
        if (remainder >= low && remainder <= high) {
            int bucket = (int) ((remainder - low) / ((high - low) / BUCKETS + 1));
            least[bucket] = counts[bucket] == 0 ? remainder : Math.min(least[bucket], remainder);
            most[bucket] = counts[bucket] == 0 ? remainder : Math.max(most[bucket], remainder);
            counts[bucket]++;
        }
    }

    /** There are fewer leftover fen than holders, so they run out in some bucket. */
    private void narrow() {
        int bucket = BUCKETS - 1;
        while (counts[bucket] == 0 || counts[bucket] < leftover) {
            leftover -= counts[bucket--];
        }
        low = least[bucket];
        high = most[bucket];
    }

    /** The share in whole fen, and its remainder. Holders who all have nothing share equally. */
    private BigInteger[] cut(Money weight) {
        return fen.multiply(BigInteger.valueOf(total == 0 ? 1 : weight.inFen()))
                .divideAndRemainder(BigInteger.valueOf(divisor()));
    }

    private long divisor() {
        return total == 0 ? holders : total;
    }
}
