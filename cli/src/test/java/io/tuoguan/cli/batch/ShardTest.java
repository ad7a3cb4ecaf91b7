package io.tuoguan.cli.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tuoguan.contract.model.FundJson;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Which funds each process of a batch takes. */
class ShardTest {

    private static final LocalDate DAY = LocalDate.of(2026, 3, 3);
    private static final Shard WHOLE = new Shard(0, 1);

    /** The shares were worked out apart: the first 63 bits of each name's SHA-256, modulo three. */
    @Test
    void aFundsShareTurnsOnItsManagerAlone() {
        List<FundJson> all = List.of(
                open("A").manager("990001"),
                open("B").manager("990003"),
                open("C").manager("990001"),
                open("D").manager("990002"),
                open("E").manager("990003"));

        assertThat(codes(new Shard(0, 3), all)).isEmpty();
        assertThat(codes(new Shard(1, 3), all)).containsExactly("A", "C", "D");
        assertThat(codes(new Shard(2, 3), all)).containsExactly("B", "E");
    }

    @Test
    void aManagersFundsStayTogetherHoweverItsNameIsSpelt() {
        List<FundJson> all = List.of(
                open("A").manager("示例基金管理有限公司"),
                open("B").manager("示例 基金管理股份有限公司"),
                open("C").manager("示例基金"));

        assertThat(IntStream.range(0, 97).mapToObj(index -> codes(new Shard(index, 97), all)))
                .filteredOn(share -> !share.isEmpty())
                .containsExactly(List.of("A", "B", "C"));
    }

    @Test
    void aFundThatIsNotYetOrNoLongerOursIsLeftOut() {
        List<FundJson> all = List.of(
                open("OPEN"),
                open("LATER").openingDate(DAY.plusDays(1)),
                new FundJson().code("NEVER"),
                open("LEFT").leftOn(DAY),
                open("ENDED").terminatedOn(DAY));

        assertThat(codes(WHOLE, all)).containsExactly("OPEN");
        assertThat(codes(WHOLE, all, "ENDED")).containsExactly("ENDED");
        assertThatThrownBy(() -> codes(WHOLE, all, "OPEN", "LATER"))
                .hasMessage("there is no fund LATER that was open on 2026-03-03 [unknown-fund]");
    }

    private static FundJson open(String code) {
        return new FundJson().code(code).manager("示例基金").openingDate(DAY).closedThrough(DAY);
    }

    private static List<String> codes(Shard share, List<FundJson> all, String... only) {
        return share.of(all, List.of(only), DAY).stream().map(fund -> fund.code).toList();
    }
}
