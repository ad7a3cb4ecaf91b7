package io.tuoguan.distribution.domain.income;

import io.tuoguan.core.Money;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** The last pass: gives each holder of a block its income, carries over, and adds up what it did. */
public final class Payout {

    /** A holder outside these has less than half a percent of the class. */
    private static final int LARGEST_KEPT = 200;

    /** In fen. */
    public record Large(int slot, long units) {}

    private final Cutoff cutoff;
    private final boolean carryAll;
    private final PriorityQueue<Large> largest = new PriorityQueue<>(Comparator.comparingLong(Large::units));
    private long smallestKept;
    private long income;
    private long carried;
    private long units;
    private long unpaid;
    private long holders;

    /** With {@code carryAll}, every holder's unpaid income becomes units, and otherwise only the daily ones'. */
    public Payout(Cutoff cutoff, boolean carryAll) {
        this.cutoff = cutoff;
        this.carryAll = carryAll;
    }

    /** Turns the block into the next day's. */
    public Block apply(Block block) {
        Shares shares = cutoff.shares;
        for (int i = 0; i < block.units.length; i++) {
            long base = block.units[i] + block.unpaid[i];
            long cut = shares.cut(base);
            long own =
                    Long.signum(shares.income) * (cut + (cutoff.gains(block.slot(i), shares.tail(base, cut)) ? 1 : 0));
            long carry = carryAll || block.daily[i] ? block.unpaid[i] + own : 0;
            holders += block.units[i] > 0 ? 1 : 0;
            block.income[i] = own;
            block.units[i] += carry;
            block.unpaid[i] += own - carry;
            income += own;
            carried += carry;
            units += block.units[i];
            unpaid += block.unpaid[i];
            if (block.units[i] > smallestKept) {
                keep(new Large(block.slot(i), block.units[i]));
            }
        }
        return block;
    }

    public List<Large> largest() {
        return List.copyOf(largest);
    }

    /** Once every block has been through. */
    public ClassAllocation result(String shareClass, String seed) {
        if (income != cutoff.shares.income) {
            throw new IllegalStateException("The holders got " + income + " fen of " + cutoff.shares.income);
        }
        return new ClassAllocation(
                shareClass,
                Money.ofFen(cutoff.shares.base),
                Money.ofFen(income),
                Money.ofFen(carried),
                holders,
                cutoff.leftover,
                seed,
                cutoff.tail,
                Money.ofFen(units).yuan(),
                Money.ofFen(unpaid));
    }

    private void keep(Large holder) {
        largest.add(holder);
        if (largest.size() > LARGEST_KEPT) {
            largest.remove();
            smallestKept = largest.element().units();
        }
    }
}
