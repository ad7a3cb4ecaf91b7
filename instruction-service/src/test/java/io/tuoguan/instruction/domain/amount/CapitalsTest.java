package io.tuoguan.instruction.domain.amount;

import static org.assertj.core.api.Assertions.assertThat;

import io.tuoguan.core.Money;
import java.math.BigDecimal;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CapitalsTest {

    @ParameterizedTest
    @CsvFileSource(resources = "/amount-in-capitals.csv", numLinesToSkip = 1)
    @CsvSource({
        "10.00, 拾元整, reject",
        "10.00, 壹拾元整, accept",
        "0.05, 伍分, accept",
        "0.50, 零元伍角, accept",
        "100010.00, 壹拾万零壹拾元整, accept",
        "100010.00, 壹拾万壹拾元整, reject",
        "1001.00, 壹仟零零壹元整, reject",
        "100000001.00, 壹亿零壹元整, accept",
        "100000000.00, 壹亿万元整, reject",
        "1200000000000.00, 壹万贰仟亿元整, accept",
        "100.00, 壹仟元整, reject",
        "100.00, 人民币 壹佰 圆 正, accept",
        "20000.00, 貳萬元整, accept"
    })
    void followsThePeoplesBanksRule(String amount, String text, String verdict) {
        assertThat(Capitals.agree(text, Money.of(amount))).isEqualTo(verdict.equals("accept"));
    }

    static LongStream powersOfTenInFen() {
        return LongStream.iterate(1, fen -> fen * 10)
                .limit(16)
                .flatMap(fen -> LongStream.of(fen - 1, fen, fen + 1))
                .filter(fen -> fen > 0);
    }

    @ParameterizedTest
    @MethodSource("powersOfTenInFen")
    void everyPowerOfTenAndItsNeighboursRoundTrip(long fen) {
        roundTrip(fen);
    }

    @Property(seed = "4")
    void anyAmountUpToTenTrillionYuanRoundTrips(
            @ForAll @LongRange(min = 1, max = 1_000_000_000_000_000L) long fen,
            @ForAll @LongRange(max = 65_535) long zeros) {
        roundTrip(fen);
        // Zeros are where the rule is hard, so knock digits out at random.
        char[] digits = Long.toString(fen).toCharArray();
        IntStream.range(1, digits.length).filter(i -> (zeros >> i & 1) == 1).forEach(i -> digits[i] = '0');
        roundTrip(Long.parseLong(new String(digits)));
    }

    private static void roundTrip(long fen) {
        Money amount = Money.of(BigDecimal.valueOf(fen, 2));
        String text = Capitals.write(amount);
        assertThat(read(text)).as(text).isEqualTo(fen);
        assertThat(text).doesNotContain("零零", "零元", "零万", "零亿", "亿万");
        assertThat(Capitals.agree(text, amount)).isTrue();
        assertThat(Capitals.agree(text, amount.plus(Money.of("0.01")))).isFalse();
        assertThat(Capitals.agree(text, amount.plus(amount))).isFalse();
    }

    /** In fen, as a person reads it from the left. */
    private static long read(String text) {
        long total = 0;
        long group = 0;
        long digit = 0;
        for (char c : text.replace("人民币", "").toCharArray()) {
            long counted = digit;
            digit = Math.max(0, "零壹贰叁肆伍陆柒捌玖".indexOf(c));
            switch (c) {
                case '拾' -> group += counted * 10;
                case '佰' -> group += counted * 100;
                case '仟' -> group += counted * 1000;
                case '万' -> group = (group + counted) * 10_000;
                case '亿' -> {
                    total = (group + counted) * 100_000_000;
                    group = 0;
                }
                case '元' -> total = (total + group + counted) * 100;
                case '角' -> total += counted * 10;
                case '分' -> total += counted;
                default -> {}
            }
        }
        return total;
    }
}
