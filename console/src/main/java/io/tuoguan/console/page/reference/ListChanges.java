package io.tuoguan.console.page.reference;

import static java.util.Objects.requireNonNullElse;

import io.tuoguan.contract.model.ListMemberJson;
import io.tuoguan.contract.model.ListVersionJson;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the version of a list that another replaces, and what differs between the two. */
final class ListChanges {

    /** A member that is new, is gone, or stays on other conditions. */
    record Change(@Nullable ListMemberJson before, @Nullable ListMemberJson after) {
        String member() {
            return requireNonNullElse(after, before).getMember();
        }
    }

    private static final Comparator<ListVersionJson> IN_FORCE =
            Comparator.comparing(ListVersionJson::getInForceFrom).thenComparing(ListVersionJson::getNumber);

    private ListChanges() {}

    /** The confirmed version that is in force on that day. */
    static Optional<ListVersionJson> inForce(List<ListVersionJson> all, String list, LocalDate day) {
        return confirmed(all, list)
                .filter(each -> !each.getInForceFrom().isAfter(day))
                .max(IN_FORCE);
    }

    /** One that waits is taken to be confirmed today. */
    static Optional<ListVersionJson> replacedBy(ListVersionJson version, List<ListVersionJson> all, LocalDate today) {
        return version.getInForceFrom() == null
                ? inForce(all, version.getList(), Collections.max(List.of(today, version.getEffectiveFrom())))
                : confirmed(all, version.getList())
                        .filter(each -> IN_FORCE.compare(each, version) < 0)
                        .max(IN_FORCE);
    }

    static List<Change> between(List<ListMemberJson> before, List<ListMemberJson> after) {
        Set<ListMemberJson> old = new HashSet<>(before);
        Set<ListMemberJson> now = new HashSet<>(after);
        Map<String, Deque<ListMemberJson>> gone = before.stream()
                .filter(each -> !now.contains(each))
                .collect(Collectors.groupingBy(ListMemberJson::getMember, Collectors.toCollection(ArrayDeque::new)));
        List<Change> changes = new ArrayList<>();
        after.stream()
                .filter(each -> !old.contains(each))
                .forEach(each -> changes.add(new Change(
                        gone.getOrDefault(each.getMember(), new ArrayDeque<>()).poll(), each)));
        gone.values().forEach(left -> left.forEach(each -> changes.add(new Change(each, null))));
        changes.sort(Comparator.comparing(Change::member));
        return changes;
    }

    private static Stream<ListVersionJson> confirmed(List<ListVersionJson> all, String list) {
        return all.stream().filter(each -> each.getList().equals(list) && each.getInForceFrom() != null);
    }
}
