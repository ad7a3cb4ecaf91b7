package io.tuoguan.core.takeover;

import io.tuoguan.core.table.TableBalance;
import io.tuoguan.core.table.TableLine;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the codes of repos, deposits and contracts back from a 估值表 that Tuoguan wrote. */
public final class OwnCodes {
    /** A placement stands directly under its sub-account, by its code without the dot. */
    private static final Pattern PLACEMENT = Pattern.compile("\\d{4}\\.\\d\\d\\.(?=.*[A-Z])([^. ]+)");

    private static final Pattern WITH_MARKET = Pattern.compile("(.+?)(SH|SZ|BJ|IB|OTC)");

    /** A contract stands under its family and its side, with a space for the last dot of its code. */
    private static final Pattern CONTRACT = Pattern.compile("3102\\.\\d\\d\\.[1245][12]\\.(.+)");

    private static final String SIDES = "(期货|期权|收益互换|场外合约)[买卖]方";

    private OwnCodes() {}

    /** The code of a listed option, whatever its name says. */
    public static Optional<String> ofOption(TableLine line) {
        return ofContract(line).filter(code -> heading(line).startsWith("期权"));
    }

    static Optional<String> ofContract(TableLine line) {
        Matcher code = CONTRACT.matcher(line.code());
        return code.matches() && heading(line).matches(SIDES)
                ? Optional.of(code.group(1).replaceFirst(" (?=\\S*$)", "."))
                : Optional.empty();
    }

    /** What the lines of one placement's principal and interest share. It is empty on another producer's table. */
    static String keyOfPlacement(TableLine line) {
        Matcher code = PLACEMENT.matcher(line.code());
        return code.matches() && !line.code().startsWith(TableBalance.CARRIED, 5) ? code.group(1) : "";
    }

    /** The placement's code, where it ends in a market that placements are made in. */
    static Optional<String> ofPlacement(TableLine line) {
        Matcher key = WITH_MARKET.matcher(keyOfPlacement(line));
        return key.matches() ? Optional.of(key.group(1) + "." + key.group(2)) : Optional.empty();
    }

    /** Every code that is written as this placement's is, for the security master to choose from. */
    static Stream<String> spellingsOfPlacement(TableLine line) {
        String key = keyOfPlacement(line);
        return Stream.of(
                        ofPlacement(line).stream(),
                        Stream.of(key).filter(whole -> !whole.isEmpty()),
                        IntStream.range(1, key.length())
                                .filter(dot -> key.substring(dot).matches("[A-Z]+"))
                                .mapToObj(dot -> key.substring(0, dot) + "." + key.substring(dot)))
                .flatMap(Function.identity());
    }

    private static String heading(TableLine line) {
        List<String> path = line.path();
        return path.size() < 2 ? "" : path.get(path.size() - 2);
    }
}
