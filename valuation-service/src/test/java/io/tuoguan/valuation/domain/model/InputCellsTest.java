package io.tuoguan.valuation.domain.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.tuoguan.core.Json;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

/** A row that is written as cells and read again is the same row. */
class InputCellsTest {

    private static final Source SOURCE = new Source(false, 1, "rows", 1);

    @Test
    void securitiesKeepTheirSchedulesCallsAndContracts() {
        survives(Security::read, """
                security,name,kind,market,currency,rate_pct,frequency,interest_start,maturity,\
                schedule,call_date,call_notice_date,redemption_price
                B.IB,债,corporate_bond,IB,CNY,3,1,2025-03-01,2030-03-01,\
                2026-03-01 2.5; 2027-03-01 - 20,2028-03-01,2028-02-01,83""");
        survives(Security::read, """
                security,name,kind,market,currency,underlying,multiplier,option_type,strike,issuer,maturity
                O.SH,期权,stock_option,SH,CNY,E.SH,10000,call,3.1,,2026-06-24
                S.SH,股票,stock,SH,CNY,,,,,甲公司,""");
        survives(Security::read, """
                security,name,kind,market,currency,rate_pct,day_basis,interest_start,maturity,repo_type,counterparty
                R.IB,回购,reverse_repo,IB,CNY,1.8,365,2026-03-03,2026-03-10,outright,乙银行""");
    }

    @Test
    void marketRowsKeepTheirFractions() {
        survives(CorporateAction::read, """
                ex_date,security,cash_per_unit,pay_date,bonus_per_unit,split_ratio,withholding_pct
                2026-03-03,S.SH,0.5,2026-03-04,1/3,,10
                2026-03-03,T.SZ,,,,2/7,""");
        survives(Price::read, "date,security,type,value,currency\n2026-03-03,S.HK,close,1000,CNY");
        survives(FxRate::read, "date,currency,rate\n2026-03-03,JPY,0.046512");
        survives(IndexLevel::read, "date,index,value\n2026-03-03,000300.SH,4100.25");
    }

    @Test
    void dealingsKeepTheirOptionalFigures() {
        survives(Trade::read, """
                date,ref,security,side,quantity,amount,fees,settle_date,open_close,commission,broker
                2026-03-03,T1,IF2603.CFE,sell,2,2400000,55.2,2026-03-03,open,20,甲期货""");
        survives(Event::read, """
                date,ref,kind,security,quantity,amount,order,deal,collateral_kind,cash,class,to_quantity
                2026-03-03,E1,confirm,,0,0,O1,,,,,
                2026-03-03,E2,collateral,,,500,,T1,government_bond,,,
                2026-03-03,E3,reserve,,,,,,,-300,,
                2026-03-03,E4,unit_split,,100,,,,,,A,200""");
        survives(Confirmation::read, """
                apply_date,confirm_date,settle_date,class,business,units,amount,fee,fee_to_fund,holder
                2026-03-02,2026-03-03,2026-03-04,A,redeem,100,100,1.5,0.5,H1
                2026-03-02,2026-03-03,2026-03-04,A,subscribe,100,100,,,H2""");
        survives(FeePayment::read, "date,fee,amount\n2026-03-03,custody,20");
    }

    private static <T extends InputRow> void survives(BiFunction<Source, byte[], List<T>> reader, String csv) {
        assertThat(reader.apply(SOURCE, csv.getBytes(UTF_8))).isNotEmpty().allSatisfy(row -> assertThat(
                        reader.apply(SOURCE, Json.bytes(List.of(InputCells.of(row)))))
                .usingRecursiveComparison()
                .ignoringFields("source")
                .isEqualTo(List.of(row)));
    }
}
