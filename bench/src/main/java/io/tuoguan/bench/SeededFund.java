package io.tuoguan.bench;

import io.tuoguan.core.Money;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A hybrid fund of 280 stocks, 20 bonds and two classes, with our own count of what it must be worth. */
final class SeededFund {
    private static final int STOCKS = 280;
    private static final int POSITIONS = 300;
    private static final int TRADES = 30;
    private static final long FEN_EACH = 300_000_000;
    final String code;
    private final SeededMarket market;
    private final SplittableRandom random;
    private final int[] securities;
    private final long[] held = new long[POSITIONS];
    private long cash = 30 * FEN_EACH;

    SeededFund(int number, SeededMarket market) {
        this.code = "F" + number;
        this.market = market;
        this.random = new SplittableRandom(number);
        this.securities = IntStream.concat(
                        random.ints(0, SeededMarket.STOCKS).distinct().limit(STOCKS),
                        random.ints(SeededMarket.STOCKS, SeededMarket.SECURITIES)
                                .distinct()
                                .limit(POSITIONS - STOCKS))
                .toArray();
    }

    String opening() {
        Arrays.setAll(held, i -> FEN_EACH / market.priceInFen(securities[i]) / 100 * 100);
        long classC = worth() / 4;
        return IntStream.range(0, POSITIONS)
                .mapToObj(i ->
                        "position," + SeededMarket.code(securities[i]) + "," + held[i] + "," + Money.ofFen(value(i)))
                .collect(Collectors.joining(
                        "\n",
                        "kind,key,quantity,amount\ncash,,,%s\nclass,A,%s,%<s\nclass,C,%s,%<s\n"
                                .formatted(Money.ofFen(cash), Money.ofFen(worth() - classC), Money.ofFen(classC)),
                        ""));
    }
    /** Returns a file of trades at the day's prices, which settle on the next day. */
    String trades(LocalDate day, LocalDate next) {
        StringBuilder rows = new StringBuilder("date,ref,security,side,quantity,amount,fees,settle_date\n");
        for (int i : random.ints(0, STOCKS).distinct().limit(TRADES).toArray()) {
            long quantity = 100L * random.nextInt(1, 20);
            long change = random.nextBoolean() && quantity < held[i] ? -quantity : quantity;
            long price = market.priceInFen(securities[i]);
            held[i] += change;
            cash -= change * price + 500;
            rows.append(String.join(
                            ",",
                            day.toString(),
                            day + "-" + i,
                            SeededMarket.code(securities[i]),
                            change > 0 ? "buy" : "sell",
                            "" + quantity,
                            Money.ofFen(quantity * price).toString(),
                            "5",
                            next.toString()))
                    .append('\n');
        }
        return rows.toString();
    }
    /** Returns the fund's worth in fen, before the fees that have accrued. */
    long worth() {
        return cash + IntStream.range(0, POSITIONS).mapToLong(this::value).sum();
    }

    int security(int position) {
        return securities[position];
    }

    long quantity(int position) {
        return held[position];
    }
    /** Returns what the fund holds of one issuer's stock and bonds, in fen. */
    long ofIssuer(int stock) {
        return IntStream.range(0, POSITIONS)
                .filter(i -> securities[i] % SeededMarket.STOCKS == stock)
                .mapToLong(this::value)
                .sum();
    }

    private long value(int position) {
        return held[position] * market.priceInFen(securities[position]);
    }
}
