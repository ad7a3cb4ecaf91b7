package io.tuoguan.instruction.domain.amount;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BankCodesTest {

    /** The head offices of four large banks. */
    @ParameterizedTest
    @ValueSource(strings = {"102100099996", "103100000026", "104100000004", "105100000017"})
    void aRealCodeFitsAndNoneWithAnotherLastDigitDoes(String code) {
        assertThat(IntStream.range(0, 10)
                        .mapToObj(digit -> code.substring(0, 11) + digit)
                        .filter(BankCodes::checkDigitFits))
                .containsExactly(code);
    }
}
