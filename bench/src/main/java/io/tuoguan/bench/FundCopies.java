package io.tuoguan.bench;

import io.tuoguan.cli.local.Service;
import java.io.IOException;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Multiplies the loaded funds in the databases, which takes seconds where loading them takes minutes. A copy of F3 is
 * F3-1, F3-2 and so on. It has the rows that the pages across funds read, and no ledger.
 */
final class FundCopies {

    /** Each table and its column with the fund's code, after the tables that it refers to. */
    private static final Map<Service, String> TABLES = Map.of(
            Service.VALUATION,
            "fund.code terms_version.fund import.scope trade.scope closed_day.fund close_run.fund review.fund",
            Service.COMPLIANCE,
            "fund.code judgement.fund breach.fund sweep.fund escalation.fund owed_duty.for_fund",
            Service.INSTRUCTION,
            "fund.code",
            Service.DISTRIBUTION,
            "fund.code");

    private static final String COPY = """
            do $$ declare names text; copied text; begin
                select string_agg(quote_ident(column_name), ', '), string_agg(format(
                        case when column_name in ('KEY', 'name', 'position', 'task')
                            then 'replace(t.%I, t.KEY, t.KEY || ''-'' || n)' else 't.%I' end, column_name), ', ')
                    into names, copied from information_schema.columns
                    where table_schema = current_schema() and table_name = 'TABLE' and is_generated = 'NEVER';
                execute format(
                    'insert into TABLE (%s) select %s from TABLE t, generate_series(1, COPIES) n where ''*'' <> t.KEY',
                    names, copied);
            end $$;
            """;

    private FundCopies() {}

    /**
     * Each service gets its copies in one transaction, so its background work never sees half a fund. All its tables
     * then get the statistics that a running database has.
     */
    static void make(BaselineTools tools, int copies) throws IOException {
        for (Map.Entry<Service, String> each : TABLES.entrySet()) {
            tools.execute(
                    each.getKey(),
                    Stream.of(each.getValue().split(" ", -1))
                            .map(table -> table.split("\\.", -1))
                            .map(table -> COPY.replace("TABLE", table[0])
                                    .replace("KEY", table[1])
                                    .replace("COPIES", "" + copies))
                            .collect(Collectors.joining("", "", "analyze")));
        }
    }

    /** The fund's code and those of its copies. */
    static Stream<String> codes(SeededFund fund, int copies) {
        return IntStream.rangeClosed(0, copies).mapToObj(n -> n == 0 ? fund.code : fund.code + "-" + n);
    }
}
