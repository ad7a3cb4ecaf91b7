package io.tuoguan.platform.across;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Turns what a user typed into a regular expression of PostgreSQL that finds that text and nothing else. Case and the
 * width of a character do not count, since a Chinese keyboard gives （ and Ａ where a file has ( and A.
 */
public final class SearchText {

    private static final int TO_FULL_WIDTH = 0xFEE0;
    private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Cntrl}\\p{Z}]+");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s\\p{Cntrl}\\p{Z},，、]+");

    private SearchText() {}

    /** Finds the whole text, with or without its blanks. It is empty, which finds everything, for a blank text. */
    public static String phrase(String typed) {
        return join(BLANKS, typed, "[\\s　]*");
    }

    /** Finds any one of the words. It is empty, which finds everything, where there is none. */
    public static String anyWord(String typed) {
        return join(BETWEEN_WORDS, typed, "|");
    }

    private static String join(Pattern separator, String typed, String joint) {
        return separator
                .splitAsStream(typed)
                .filter(word -> !word.isEmpty())
                .map(word -> word.codePoints().mapToObj(SearchText::character).collect(Collectors.joining()))
                .collect(Collectors.joining(joint));
    }

    private static String character(int typed) {
        int narrow = isVisibleAscii(typed - TO_FULL_WIDTH) ? typed - TO_FULL_WIDTH : typed;
        String forms = IntStream.of(narrow, Character.toLowerCase(narrow), Character.toUpperCase(narrow))
                .distinct()
                .mapToObj(each -> isVisibleAscii(each)
                        ? "\\u%04x%s".formatted(each, Character.toString(each + TO_FULL_WIDTH))
                        : Character.toString(each))
                .collect(Collectors.joining());
        // These two stand behind a backslash in a stored document, which may be searched before it is parsed.
        return (narrow == '"' || narrow == '\\' ? "\\\\?[" : "[") + forms + "]";
    }

    private static boolean isVisibleAscii(int character) {
        return character > ' ' && character <= '~';
    }
}
