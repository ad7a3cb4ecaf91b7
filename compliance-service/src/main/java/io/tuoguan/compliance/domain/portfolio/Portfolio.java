package io.tuoguan.compliance.domain.portfolio;

import static io.tuoguan.core.message.Messages.say;

import io.tuoguan.core.Decimals;
import io.tuoguan.core.Money;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.limits.Attribute;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A fund at the end of a day, with that day's trades. It is stored as JSON, so its components' names are a stored
 * format.
 *
 * @param previousNetAssets absent on the opening day
 * @param acts absent in a day of an earlier release
 * @param outlook absent where nothing is known to move after the close
 */
public record Portfolio(
        LocalDate date,
        Money netAssets,
        @Nullable Money previousNetAssets,
        Item figures,
        List<Item> positions,
        List<Item> trades,
        @Nullable DayActs acts,
        @Nullable Outlook outlook) {

    public Portfolio(
            LocalDate date,
            Money netAssets,
            @Nullable Money previousNetAssets,
            Item figures,
            List<Item> positions,
            List<Item> trades) {
        this(date, netAssets, previousNetAssets, figures, positions, trades, null, null);
    }

    public Portfolio {
        positions = Positions.of(positions);
    }

    /** Refuses one whose positions do not make its net assets, as a position that is left out would hide a breach. */
    public Portfolio checked() {
        Stream.concat(positions.stream(), trades.stream()).forEach(item -> {
            if (item.text(Attribute.KIND) == null || item.number(Attribute.VALUE) == null) {
                throw Refusal.invalid("bad-snapshot", say("compliance.snapshot.item", item.security()));
            }
        });
        if (trades.stream()
                .anyMatch(trade -> trade.text(Attribute.SIDE) == null || trade.text(Attribute.REF) == null)) {
            throw Refusal.invalid("bad-snapshot", say("compliance.snapshot.trade"));
        }
        BigDecimal sum = netValue(positions.stream());
        if (!Decimals.same(sum, netAssets.yuan())) {
            throw Refusal.invalid("bad-snapshot", say("compliance.snapshot.sum", sum.toPlainString(), netAssets));
        }
        return this;
    }

    /** 主袋账户. */
    public Portfolio mainPocket() {
        if (items().noneMatch(item -> item.is(Attribute.SIDE_POCKET))) {
            return this;
        }
        Money aside = Money.round(netValue(positions.stream().filter(item -> item.is(Attribute.SIDE_POCKET))));
        Predicate<Item> main = item -> !item.is(Attribute.SIDE_POCKET);
        // Side-pocket assets have no daily price, so yesterday's net assets held the same amount of them.
        return new Portfolio(
                date,
                netAssets.minus(aside),
                previousNetAssets == null ? null : previousNetAssets.minus(aside),
                figures,
                positions.stream().filter(main).toList(),
                trades.stream().filter(main).toList());
    }

    public Portfolio completedBy(Facts facts) {
        return new Portfolio(
                date,
                netAssets,
                previousNetAssets,
                figures,
                Positions.of(positions).completedBy(facts),
                trades.stream().map(facts::complete).toList());
    }

    /** The same day, with its items described otherwise. */
    public Portfolio with(List<Item> samePositions, List<Item> sameTrades) {
        return new Portfolio(date, netAssets, previousNetAssets, figures, samePositions, sameTrades);
    }

    public Stream<Item> items() {
        return Stream.concat(positions.stream(), trades.stream());
    }

    private static BigDecimal netValue(Stream<Item> items) {
        return items.map(Item::netValue).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
