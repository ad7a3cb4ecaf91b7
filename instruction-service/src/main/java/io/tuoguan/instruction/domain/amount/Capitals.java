package io.tuoguan.instruction.domain.amount;

import io.tuoguan.core.Money;
import io.tuoguan.core.Names;
import java.util.List;
import java.util.stream.Collectors;

/** Amounts in Chinese capitals (大写金额), by the People's Bank's rule for settlement papers. */
public final class Capitals {

    private static final String DIGITS = "零壹贰叁肆伍陆柒捌玖";
    private static final List<String> PLACES = List.of("", "拾", "佰", "仟");
    private static final String VARIANTS = "圆圓正貳貮參叄陸萬億幣";
    private static final String STANDARD = "元元整贰贰叁叁陆万亿币";

    private Capitals() {}

    /** The usual spelling of an amount above 0 and below 10^16. */
    public static String write(Money amount) {
        return spellings(amount)
                .replace("(零元零?)?", "")
                .replace("(人民币)?", "人民币")
                .replace("整?", "")
                .replace("?", "");
    }

    /** Whether {@code text} is one of the spellings that the rule allows for exactly this amount. */
    public static boolean agree(String text, Money amount) {
        String standard = Names.squeeze(text)
                .chars()
                .map(c -> VARIANTS.indexOf(c) < 0 ? c : STANDARD.charAt(VARIANTS.indexOf(c)))
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
        return standard.matches(spellings(amount));
    }

    /** As a pattern, since a few characters are optional. */
    private static String spellings(Money amount) {
        long fen = amount.yuan().movePointRight(2).longValueExact();
        long yuan = fen / 100;
        int jiao = (int) (fen / 10 % 10);
        int last = (int) (fen % 10);
        StringBuilder text = new StringBuilder("(人民币)?").append(yuan == 0 ? "(零元零?)?" : whole(yuan) + "元");
        if (jiao > 0) {
            text.append(yuan > 0 && yuan % 10 == 0 ? "零?" : "")
                    .append(DIGITS.charAt(jiao))
                    .append('角');
        }
        if (last > 0) {
            text.append(yuan > 0 && jiao == 0 ? "零" : "")
                    .append(DIGITS.charAt(last))
                    .append('分');
        }
        return text.append(last > 0 ? "" : jiao > 0 ? "整?" : "整").toString();
    }

    private static String whole(long yuan) {
        String digits = Long.toString(yuan);
        StringBuilder text = new StringBuilder();
        boolean afterZero = false;
        for (int i = 0; i < digits.length(); i++) {
            int place = digits.length() - 1 - i;
            int digit = digits.charAt(i) - '0';
            if (digit > 0) {
                // Where the zeros end with a group, 万 or 亿 already marks the place.
                text.append(afterZero ? (place % 4 == 3 ? "零?" : "零") : "")
                        .append(DIGITS.charAt(digit))
                        .append(PLACES.get(place % 4));
            }
            afterZero = digit == 0;
            if (place == 8) {
                text.append('亿');
            } else if (place % 8 == 4 && Long.parseLong(digits.substring(Math.max(0, i - 3), i + 1)) > 0) {
                text.append('万');
            }
        }
        return text.toString();
    }
}
