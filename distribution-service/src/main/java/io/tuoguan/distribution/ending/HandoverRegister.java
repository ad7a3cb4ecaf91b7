package io.tuoguan.distribution.ending;

import static java.math.RoundingMode.HALF_UP;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.model.HolderPositionJson;
import io.tuoguan.contract.model.HolderPositionPageJson;
import io.tuoguan.contract.model.RecordPageJson;
import io.tuoguan.core.Json;
import io.tuoguan.core.Names;
import io.tuoguan.core.terms.Terms;
import io.tuoguan.distribution.domain.Fund;
import io.tuoguan.distribution.domain.holder.HolderChoices;
import io.tuoguan.distribution.domain.holder.HoldingKey;
import io.tuoguan.distribution.domain.lot.HeldLots;
import io.tuoguan.distribution.domain.lot.Lot;
import io.tuoguan.distribution.domain.lotfee.FeeSums;
import io.tuoguan.distribution.domain.lotfee.LotFeeTerms;
import io.tuoguan.distribution.register.Holdings;
import io.tuoguan.distribution.store.HolderStore;
import io.tuoguan.distribution.store.LotStore;
import io.tuoguan.platform.db.Cursor;
import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Writes the register in the columns that open one, for the next custodian. ID numbers stay with the registrar. */
@ApplicationScoped
class HandoverRegister {
    private final Holdings holdings;
    private final HolderStore holders;
    private final LotStore lots;

    HandoverRegister(Holdings holdings, HolderStore holders, LotStore lots) {
        this.holdings = holdings;
        this.holders = holders;
        this.lots = lots;
    }

    Uni<RecordPageJson> page(Fund fund, LocalDate date, Cursor cursor) {
        return holdings.page(fund, date, cursor)
                .flatMap(page -> rows(fund, date, page).map(new RecordPageJson().next(page.getNext())::items));
    }

    private Uni<List<String>> rows(Fund fund, LocalDate date, HolderPositionPageJson page) {
        List<String> names =
                page.getItems().stream().map(HolderPositionJson::getHolder).toList();
        return Uni.combine()
                .all()
                .unis(
                        holdings.lotsOf(fund, page.getItems(), date),
                        holders.choices(fund.code(), names),
                        lots.sums(fund.code(), date))
                .usingConcurrencyOf(1)
                .with((held, choices, sums) -> page.getItems().stream()
                        .flatMap(position -> rowsOf(position, fund.terms(date), date, held, choices, sums).stream())
                        .map(Json::write)
                        .toList());
    }

    /** A money fund's holding is one row, and any other is a row for each lot. The first row has the frozen units. */
    private static List<ObjectNode> rowsOf(
            HolderPositionJson position,
            Terms terms,
            LocalDate date,
            Map<HoldingKey, HeldLots> held,
            HolderChoices choices,
            FeeSums sums) {
        HoldingKey key = new HoldingKey(position.getHolder(), position.getShareClass());
        ObjectNode common = JsonNodeFactory.instance
                .objectNode()
                .put("holder", key.holder())
                .put("class", key.shareClass())
                .put("name", position.getName())
                .put("dividend", Names.of(choices.dividend(key.holder(), date)));
        List<ObjectNode> rows = terms.isMoneyFund()
                ? List.of(balanceRow(common, position))
                : requireNonNull(held.get(key)).all().stream()
                        .map(lot -> lotRow(common.deepCopy(), lot, sums.accrued(lot, LotFeeTerms.of(terms), date)))
                        .toList();
        if (position.getFrozen().signum() > 0) {
            rows.get(0).put("frozen", position.getFrozen());
        }
        return rows;
    }

    private static ObjectNode balanceRow(ObjectNode row, HolderPositionJson position) {
        return row.put("units", position.getUnits())
                .put("unpaid", position.getUnpaid())
                .put("carry", position.getCarry().toString())
                .put("channel", position.getChannel());
    }

    private static ObjectNode lotRow(ObjectNode row, Lot lot, FeeSums.Day accrued) {
        return row.put("units", lot.units())
                .put("channel", lot.channel())
                .put("apply_date", lot.applied().toString())
                .put("confirm_date", lot.confirmed().toString())
                .put("locked_until", Objects.toString(lot.lockedUntil(), null))
                .put("nav", lot.nav())
                .put("cumulative_nav", lot.cumulativeNav())
                .put("contingent_accrued", amount(lot, accrued.contingent()))
                .put("excess_accrued", amount(lot, accrued.excess()))
                .put("sales_refundable", amount(lot, accrued.refundable()));
    }

    /** Finer than the fen, so that the lots still add up to the ledger. */
    private static BigDecimal amount(Lot lot, BigDecimal perUnit) {
        return lot.units().multiply(perUnit).setScale(8, HALF_UP);
    }
}
