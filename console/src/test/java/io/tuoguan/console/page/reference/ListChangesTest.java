package io.tuoguan.console.page.reference;

import static org.assertj.core.api.Assertions.assertThat;

import io.tuoguan.contract.model.ListMemberJson;
import io.tuoguan.contract.model.ListVersionJson;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class ListChangesTest {

    private static final LocalDate TODAY = LocalDate.of(2026, 3, 10);

    @Test
    void aVersionReplacesTheOneThatIsInForceWhenItStarts() {
        ListVersionJson first = version(1, "pool", 1, 2);
        ListVersionJson future = version(2, "pool", 20, 20);
        ListVersionJson backdated = version(4, "pool", 1, null);
        ListVersionJson later = version(5, "pool", 25, null);
        List<ListVersionJson> all = List.of(first, future, version(3, "consents", 5, 5), backdated, later);

        assertThat(ListChanges.replacedBy(first, all, TODAY)).isEmpty();
        assertThat(ListChanges.replacedBy(future, all, TODAY)).contains(first);
        assertThat(ListChanges.replacedBy(backdated, all, TODAY)).contains(first);
        assertThat(ListChanges.replacedBy(later, all, TODAY)).contains(future);
    }

    @Test
    void theChangesAreThoseWhoComeWhoGoAndWhoStayOnOtherConditions() {
        ListMemberJson restricted = member("B").methods(List.of("DVP"));

        assertThat(ListChanges.between(
                        List.of(member("A"), member("B"), member("C")), List.of(member("D"), restricted, member("A"))))
                .containsExactly(
                        new ListChanges.Change(member("B"), restricted),
                        new ListChanges.Change(member("C"), null),
                        new ListChanges.Change(null, member("D")));
    }

    /** The days are of March. */
    private static ListVersionJson version(int number, String list, int effective, Integer inForce) {
        return new ListVersionJson()
                .number(number)
                ._list(list)
                .effectiveFrom(TODAY.withDayOfMonth(effective))
                .inForceFrom(inForce == null ? null : TODAY.withDayOfMonth(inForce));
    }

    private static ListMemberJson member(String name) {
        return new ListMemberJson().member(name);
    }
}
