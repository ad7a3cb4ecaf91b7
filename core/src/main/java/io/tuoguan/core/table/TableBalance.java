package io.tuoguan.core.table;

import io.tuoguan.core.Money;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A line of a 估值表 that is not a position. */
public record TableBalance(TableLine line) {

    /** The sub-account under which our own tables show a line that was taken over from another producer. */
    public static final String CARRIED = "90";

    /** What a balance is, as far as that can be told on any producer's chart. */
    public enum Role {
        CASH,
        CASH_INTEREST,
        MANAGEMENT_FEE,
        CONTINGENT_MANAGEMENT_FEE,
        CUSTODY_FEE,
        SALES_SERVICE_FEE,
        OTHER
    }

    /** What it adds to net assets. */
    public Money amount() {
        return line.signedValue();
    }

    /** The producer's code without its punctuation. A line that we carry keeps the one it came with. */
    public String ref() {
        return line.code()
                .replaceFirst("^(\\d{4})\\." + CARRIED + "\\.(?=\\1)", "")
                .replaceAll("[^0-9A-Za-z]", "");
    }

    /** Its name with as much of the path as adds something: a bare 中信证券 may be margin, or interest on it. */
    public String name() {
        List<String> names = line.path()
                .subList(Math.min(1, line.path().size() - 1), line.path().size());
        return IntStream.range(0, names.size())
                .filter(i ->
                        names.subList(i + 1, names.size()).stream().noneMatch(later -> later.contains(names.get(i))))
                .mapToObj(names::get)
                .collect(Collectors.joining("/"));
    }

    public Role role() {
        boolean current = line.figures().currency().equals(Figures.YUAN) && !line.mentions("定期|协议|通知|外币|港币|美元|欧元");
        return switch (line.account()) {
            case "1002" -> !current ? Role.OTHER : line.mentions("利息") ? Role.CASH_INTEREST : Role.CASH;
            case "1204" -> current && line.mentions("存款") ? Role.CASH_INTEREST : Role.OTHER;
            case "2206" ->
                line.mentions("业绩|超额")
                        ? Role.OTHER
                        : line.mentions("或有") ? Role.CONTINGENT_MANAGEMENT_FEE : Role.MANAGEMENT_FEE;
            case "2207" -> Role.CUSTODY_FEE;
            case "2208" -> Role.SALES_SERVICE_FEE;
            default -> Role.OTHER;
        };
    }
}
