package io.tuoguan.bench.faults;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The inputs of March 2026 for a fund with shares and a money fund. They are the same in every run. */
final class MonthFiles {

    static final LocalDate OPENED = LocalDate.of(2026, 2, 27);

    /** The exchanges were open on every weekday of that month. */
    static final List<LocalDate> DAYS = LocalDate.of(2026, 3, 2)
            .datesUntil(LocalDate.of(2026, 4, 1))
            .filter(day -> day.getDayOfWeek().getValue() <= 5)
            .toList();

    /**
     * The runs share the instruction service's clock, so all pay on this day. Each payment is booked by the next close.
     */
    static final LocalDate PAY_DAY = DAYS.get(0);

    static final BigDecimal CASH = new BigDecimal("370000.00");
    static final String TERMS = "extends: bond-fof\nvaluation: {cashInterest: {ratePct: 0}}";
    static final String MONEY_TERMS = "extends: money-market\nvaluation: {cashInterest: {ratePct: 2.4}}";

    private static final int SHARES = 7;
    private static final int HOLDERS = 40;

    private MonthFiles() {}

    static String securities() {
        return "security,name,kind,market,currency,issuer\n"
                + rows(SHARES, i -> "S%d.SH,股票%<d,stock,SH,CNY,I%<d".formatted(i));
    }

    static String opening() {
        return "kind,key,quantity,amount\nclass,A,1000000,1000000\ncash,,," + CASH + "\n"
                + rows(SHARES, i -> "position,S" + i + ".SH,9000,90000");
    }

    static String openingPrices() {
        return "date,security,type,value\n" + rows(SHARES, i -> OPENED + ",S" + i + ".SH,close,10");
    }

    static String prices(int day, int fenTooHigh) {
        return "date,security,type,value\n"
                + rows(
                        SHARES,
                        i -> DAYS.get(day) + ",S" + i + ".SH,close,"
                                + BigDecimal.valueOf(950 + (37L * day + 53L * i) % 200 + fenTooHigh, 2));
    }

    static String trade(int day) {
        return "date,ref,security,side,quantity,amount,fees,settle_date\n%s,T%d,S%d.SH,%s,100,1000,5,%s"
                .formatted(DAYS.get(day), day, 1 + day % SHARES, day % 3 == 2 ? "sell" : "buy", after(day));
    }

    static BigDecimal bill(int day) {
        return BigDecimal.valueOf(10_000 + 101L * day, 2);
    }

    static String instruction(int day) {
        return """
                {"ref": "BILL%d", "kind": "expense", "expense": "audit", "incurredOn": "%s", "amount": "%s",
                 "purpose": "审计费", "payDate": "%s", "payerName": "基金", "payerAccount": "8800",
                 "payeeName": "收款人", "payeeAccount": "6601", "payeeBank": "收款银行",
                 "payeeBankCode": "102100099996"}""".formatted(day, OPENED, bill(day), PAY_DAY);
    }

    static String moneyOpening() {
        long units =
                IntStream.rangeClosed(1, HOLDERS).mapToLong(MonthFiles::units).sum();
        return "kind,key,quantity,amount\nclass,A,%d,%<d\ncash,,,%<d".formatted(units);
    }

    static String register() {
        return "holder,class,units,unpaid,carry\n"
                + rows(HOLDERS, i -> "H" + i + ",A," + units(i) + ",0," + (i % 3 == 0 ? "daily" : "monthly"));
    }

    static String subscription(int day) {
        return "apply_date,confirm_date,settle_date,holder,class,business,units,amount\n%s,%s,%s,H%d,A,subscribe,%d,%<d"
                .formatted(day == 0 ? OPENED : DAYS.get(day - 1), DAYS.get(day), after(day), day + 1, 1000 + day);
    }

    private static LocalDate after(int day) {
        return day + 1 < DAYS.size() ? DAYS.get(day + 1) : DAYS.get(day).plusDays(1);
    }

    private static long units(int holder) {
        return 1000 + holder * 7919L % 50_000;
    }

    private static String rows(int count, IntFunction<String> row) {
        return IntStream.rangeClosed(1, count).mapToObj(row).collect(Collectors.joining("\n"));
    }
}
