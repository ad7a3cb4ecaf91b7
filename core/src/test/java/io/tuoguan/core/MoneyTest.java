package io.tuoguan.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MoneyTest {

    @ParameterizedTest
    @CsvSource({"0.004999, 0.00", "0.005, 0.01", "-0.005, -0.01", "2.675, 2.68", "999999999999.995, 1000000000000.00"})
    void roundsHalfAwayFromZero(BigDecimal exact, String fen) {
        assertThat(Money.round(exact)).hasToString(fen);
    }

    @Test
    void roundsAQuotientOnce() {
        // 0.0149985…: by way of three places it would be 0.015, and then 0.02.
        assertThat(Money.ratio(new BigDecimal("150"), new BigDecimal("10001"))).hasToString("0.01");
    }

    @Test
    void neverDropsPartOfAFenUnasked() {
        assertThatThrownBy(() -> Money.of("1.001")).isInstanceOf(ArithmeticException.class);
    }

    @Test
    void isAStringInJson() {
        assertThat(Json.write(Money.of("1000000000000"))).isEqualTo("\"1000000000000.00\"");
        assertThat(Json.read("\"0.10\"", Money.class)).isEqualTo(Money.of("0.1"));
    }
}
