package io.tuoguan.platform.identity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CallerTest {

    @ParameterizedTest
    @CsvSource({
        "auditor,,, true",
        "portal,,, true",
        "visitor, F1, 甲, false",
        "manager,,, false",
        "manager, F1,, true",
        "manager, F2,, false",
        "manager,, 甲, true",
        "manager,, 乙, false",
        "registrar,, 乙, true",
        "registrar,, 甲, false",
        "manager portal, F2,, false"
    })
    void seesAFundOnlyByItsRoleCodeOrParty(String roles, String fund, String party, boolean sees) {
        Caller caller = new Caller(
                "someone", Set.of(roles.split(" ")), fund == null ? Set.of() : Set.of(fund), party, List.of());
        assertThat(caller.maySee("F1", "甲", "乙")).isEqualTo(sees);
    }
}
