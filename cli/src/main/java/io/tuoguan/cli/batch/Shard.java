package io.tuoguan.cli.batch;

import static io.tuoguan.core.message.Messages.say;

import io.tuoguan.contract.model.FundJson;
import io.tuoguan.core.Fault;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.Sha256;
import io.tuoguan.core.party.Parties;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Picks the funds that one process of a batch takes. Limits reach across a manager's funds, so a fund that closes
 * before the others is judged again when they come. One process therefore takes them all, and starts their closes
 * together. The choice turns on the manager's name alone, however it is spelt, so processes that start at different
 * times agree.
 */
public record Shard(int index, int shards) {

    /**
     * Returns this shard's funds among those that were open by the date. A fund that is terminated or handed over is
     * taken only if {@code only} names it.
     */
    public List<FundProgress> of(List<FundJson> all, List<String> only, LocalDate date) {
        List<FundJson> open = all.stream()
                .filter(fund ->
                        fund.getOpeningDate() != null && !fund.getOpeningDate().isAfter(date))
                .toList();
        Set<String> codes = open.stream().map(FundJson::getCode).collect(Collectors.toSet());
        Refusal.ifAny(only.stream()
                .filter(code -> !codes.contains(code))
                .map(code -> Fault.of("unknown-fund", say("cli.batch.unknown-fund", code, date)))
                .toList());
        return open.stream()
                .filter(fund ->
                        (fund.getLeftOn() == null && fund.getTerminatedOn() == null) || only.contains(fund.getCode()))
                .filter(fund -> only.isEmpty() || only.contains(fund.getCode()))
                .filter(fund -> Math.floorMod(Sha256.asNumber(Parties.NONE.id(fund.getManager())), shards) == index)
                .map(fund -> new FundProgress(fund.getCode(), fund.getClosedThrough()))
                .toList();
    }
}
