package io.tuoguan.distribution.domain.liquidation;

import static org.assertj.core.api.Assertions.assertThat;

import io.tuoguan.core.Apportionment;
import io.tuoguan.core.Money;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassSharingTest {

    /** Each third of 1.00 is cut to 0.33, and the fen that is left goes to the first of the three who lost alike. */
    @Test
    void aLeftoverFenGoesToTheEarlierOfEquals() {
        assertThat(share(
                        Money.of("1"),
                        Stream.of("0", "5", "5", "5").map(Money::of).toList()))
                .map(Money::toString)
                .containsExactly("0.00", "0.34", "0.33", "0.33");
    }

    /** The other way sorts all the remainders in memory. Weights that lie close together need several passes. */
    @ParameterizedTest
    @CsvSource({
        "1, 1, 1000, 100",
        "7, 0, 1, 100",
        "50, 1, 1, 5000",
        "300, 0, 3, 1001",
        "5000, 0, 10000000000, 99999999999999",
        "5000, 10000000000000, 1000, 2501",
        "2000, 100, 100000, 0",
        "0, 1, 1, 100"
    })
    void itAgreesWithSortingAllTheRemainders(int holders, long leastFen, long spreadFen, long amountFen) {
        for (int seed = 0; seed < 5; seed++) {
            List<Money> weights = new Random(seed)
                    .longs(holders, leastFen, leastFen + spreadFen)
                    .mapToObj(Money::ofFen)
                    .toList();
            Money amount = Money.ofFen(amountFen);

            assertThat(share(amount, weights)).isEqualTo(Apportionment.byLargestRemainder(amount, weights));
        }
    }

    private static List<Money> share(Money amount, List<Money> weights) {
        ClassSharing sharing = new ClassSharing(amount);
        for (int pass = 0; !sharing.isReady(); pass++) {
            assertThat(pass).isLessThan(5);
            weights.forEach(sharing::survey);
            sharing.endPass();
        }
        return weights.stream().map(sharing::next).toList();
    }
}
