package io.tuoguan.distribution.register;

import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.model.HolderJson;
import io.tuoguan.contract.model.HolderPositionJson;
import io.tuoguan.contract.model.HolderPositionPageJson;
import io.tuoguan.core.Money;
import io.tuoguan.distribution.domain.Fund;
import io.tuoguan.distribution.domain.holder.HolderChoices;
import io.tuoguan.distribution.domain.holder.HoldingKey;
import io.tuoguan.distribution.domain.holder.Identity;
import io.tuoguan.distribution.domain.income.HolderSlot;
import io.tuoguan.distribution.domain.lot.HeldLots;
import io.tuoguan.distribution.domain.lot.Lot;
import io.tuoguan.distribution.store.BlockStore;
import io.tuoguan.distribution.store.HolderStore;
import io.tuoguan.distribution.store.LotStore;
import io.tuoguan.distribution.store.SlotStore;
import io.tuoguan.platform.db.Cursor;
import io.tuoguan.platform.db.Page;
import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the register as of a day, whichever way the fund keeps it. */
@ApplicationScoped
public class Holdings {

    private final LotStore lots;
    private final SlotStore slots;
    private final BlockStore blocks;
    private final HolderStore holders;
    private final RegisterMapper mapper;

    Holdings(LotStore lots, SlotStore slots, BlockStore blocks, HolderStore holders, RegisterMapper mapper) {
        this.lots = lots;
        this.slots = slots;
        this.blocks = blocks;
        this.holders = holders;
        this.mapper = mapper;
    }

    /** A money fund's balances come as one lot each. */
    public Uni<Map<HoldingKey, HeldLots>> of(Fund fund, Collection<String> names, LocalDate date) {
        String code = fund.code();
        if (!fund.terms(date).isMoneyFund()) {
            return lots.open(code, names, date).map(HeldLots::byHolding);
        }
        return slots.of(code, names)
                .flatMap(known -> blocks.read(code, date, known))
                .map(entries -> entries.stream()
                        .collect(Collectors.toMap(entry -> entry.position().key(), Holdings::asLot)));
    }

    /** The lots of the holders on a page. A money fund has none. */
    public Uni<Map<HoldingKey, HeldLots>> lotsOf(Fund fund, List<HolderPositionJson> page, LocalDate date) {
        return fund.terms(date).isMoneyFund()
                ? Uni.createFrom().item(Map.of())
                : of(fund, page.stream().map(HolderPositionJson::getHolder).toList(), date);
    }

    /** A money fund's come in the order of its blocks, and a page may be short where holders have left. */
    public Uni<HolderPositionPageJson> page(Fund fund, LocalDate date, Cursor cursor) {
        return figures(fund, date, cursor).flatMap(page -> described(fund.code(), date, page.items())
                .map(items -> new HolderPositionPageJson().items(items).next(page.next())));
    }

    /** The same page without names and frozen units. */
    public Uni<Page<HolderPositionJson>> figures(Fund fund, LocalDate date, Cursor cursor) {
        return fund.terms(date).isMoneyFund()
                ? balancePage(fund.code(), date, cursor)
                : lotPage(fund.code(), date, cursor);
    }

    Uni<HolderJson> holder(Fund fund, String holder, LocalDate date) {
        String code = fund.code();
        List<String> one = List.of(holder);
        return Uni.combine()
                .all()
                .unis(
                        holders.identity(code, holder),
                        holders.choices(code, one),
                        lots.open(code, one, date),
                        slots.of(code, one).flatMap(known -> balances(code, date, known)))
                .usingConcurrencyOf(1)
                .withUni((identity, choices, held, balances) -> described(code, date, withLots(balances, held))
                        .map(holder(identity, choices, held, date)::positions));
    }

    private HolderJson holder(Identity identity, HolderChoices choices, List<Lot> held, LocalDate date) {
        return new HolderJson()
                .holder(identity.holder())
                .name(identity.name())
                .idNumber(identity.idNumber() == null ? null : Identity.masked(identity.idNumber()))
                .asOf(date)
                .dividend(HolderJson.DividendEnum.valueOf(
                        choices.dividend(identity.holder(), date).name()))
                .lots(held.stream().map(mapper::json).toList());
    }

    private static List<HolderPositionJson> withLots(List<HolderPositionJson> balances, List<Lot> held) {
        Stream<HolderPositionJson> ofLots = HeldLots.byHolding(held).entrySet().stream()
                .map(each -> position(each.getKey(), each.getValue().units()));
        return Stream.concat(balances.stream(), ofLots).toList();
    }

    private static HeldLots asLot(BlockStore.Entry entry) {
        return HeldLots.of(
                entry.position().key(), Money.ofFen(entry.balance().units()).yuan());
    }

    private Uni<Page<HolderPositionJson>> balancePage(String fund, LocalDate date, Cursor cursor) {
        return slots.page(fund, cursor)
                .flatMap(page -> balances(fund, date, page.items()).map(items -> new Page<>(items, page.next())));
    }

    private Uni<Page<HolderPositionJson>> lotPage(String fund, LocalDate date, Cursor cursor) {
        return lots.holdings(fund, date, cursor)
                .map(page -> new Page<>(page.map(each -> position(each.key(), each.units())), page.next()));
    }

    private Uni<List<HolderPositionJson>> balances(String fund, LocalDate date, List<HolderSlot> wanted) {
        return blocks.read(fund, date, wanted).map(entries -> entries.stream()
                .filter(BlockStore.Entry::isHeld)
                .map(entry -> position(
                                entry.position().key(),
                                Money.ofFen(entry.balance().units()).yuan())
                        .unpaid(Money.ofFen(entry.balance().unpaid()).yuan())
                        .income(Money.ofFen(entry.income()).yuan())
                        .channel(entry.position().channel())
                        .carry(
                                entry.balance().daily()
                                        ? HolderPositionJson.CarryEnum.DAILY
                                        : HolderPositionJson.CarryEnum.MONTHLY))
                .toList());
    }

    /** Adds the holders' names and frozen units. */
    private Uni<List<HolderPositionJson>> described(String fund, LocalDate date, List<HolderPositionJson> items) {
        List<String> all = items.stream().map(HolderPositionJson::getHolder).toList();
        return holders.names(fund, all)
                .flatMap(names -> holders.choices(fund, all).map(choices -> items.stream()
                        .map(item -> item.name(names.get(item.getHolder()))
                                .frozen(choices.frozen(new HoldingKey(item.getHolder(), item.getShareClass()), date)))
                        .toList()));
    }

    private static HolderPositionJson position(HoldingKey key, BigDecimal units) {
        return new HolderPositionJson()
                .holder(key.holder())
                .shareClass(key.shareClass())
                .units(units);
    }
}
