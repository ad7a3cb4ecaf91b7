package io.tuoguan.compliance.domain.portfolio;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The manager's other portfolios on a day.
 *
 * @param here its other funds at this custodian
 * @param outside those elsewhere; absent until the manager has said what they hold
 */
public record Family(List<Member> here, @Nullable List<Member> outside) {

    /** {@code positions} are absent for a fund that has not closed the day yet. */
    public record Member(
            String code, List<String> traits, @Nullable List<Item> positions) {}

    public Stream<Item> items() {
        return Stream.concat(here.stream(), requireNonNullElse(outside, List.<Member>of()).stream())
                .flatMap(member -> requireNonNullElse(member.positions(), List.<Item>of()).stream());
    }

    public Family map(UnaryOperator<Item> change) {
        UnaryOperator<Member> each = member -> new Member(
                member.code(),
                member.traits(),
                member.positions() == null
                        ? null
                        : member.positions().stream().map(change).toList());
        return new Family(
                here.stream().map(each).toList(),
                outside == null ? null : outside.stream().map(each).toList());
    }
}
