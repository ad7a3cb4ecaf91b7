package io.tuoguan.distribution.domain.income;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The second pass: the few holders whose tails are near the last fen. Only these are ever sorted. */
public final class Contest {

    private final Shares shares;
    private final long leftover;
    private final long from;
    private final long until;
    private final int wanted;
    private final long[] tails;
    private final int[] slots;
    private int count;

    Contest(Shares shares, long leftover, long from, long until, int wanted, int size) {
        this.shares = shares;
        this.leftover = leftover;
        this.from = from;
        this.until = until;
        this.wanted = wanted;
        this.tails = new long[size];
        this.slots = new int[size];
    }

    public void add(Block block) {
        for (int i = 0; i < block.units.length && wanted > 0; i++) {
            long holderBase = block.units[i] + block.unpaid[i];
            long tail = shares.tail(holderBase, shares.cut(holderBase));
            if (tail >= from && tail < until) {
                tails[count] = tail;
                slots[count++] = block.slot(i);
            }
        }
    }

    public Cutoff cutoff() {
        if (wanted == 0) {
            return new Cutoff(shares, 0, Long.MAX_VALUE, new int[0], 0);
        }
        long[] sorted = tails.clone();
        Arrays.sort(sorted);
        long last = sorted[count - wanted];
        int above = Math.toIntExact(
                Arrays.stream(sorted).filter(tail -> tail > last).count());
        int[] tied = IntStream.range(0, count)
                .filter(i -> tails[i] == last)
                .map(i -> slots[i])
                .sorted()
                .toArray();
        return new Cutoff(shares, leftover, last, tied, wanted - above);
    }
}
