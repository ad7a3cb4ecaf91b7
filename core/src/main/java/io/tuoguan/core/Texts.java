package io.tuoguan.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Decodes text as Chinese offices save it: UTF-8, GBK or UTF-16, with or without a byte-order mark. */
public final class Texts {

    /** A superset of GBK. */
    private static final Charset GB18030 = Charset.forName("GB18030");

    private Texts() {}

    public static String decode(String file, byte[] bytes) {
        // ASCII needs no decoder, nor the room that one takes.
        if (IntStream.range(0, bytes.length).allMatch(i -> bytes[i] > 0 && bytes[i] != 0x1A)) {
            return new String(bytes, StandardCharsets.US_ASCII);
        }
        for (Charset charset : candidates(bytes)) {
            Optional<String> text = strictly(charset, bytes).filter(decoded -> decoded.indexOf('\0') < 0);
            if (text.isPresent()) {
                String whole = text.get();
                int start = 0;
                while (whole.startsWith("\uFEFF", start)) {
                    start++;
                }
                return whole.substring(start, whole.length() - (whole.endsWith("\u001A") ? 1 : 0));
            }
        }
        throw Refusal.invalid(Fault.inFile(
                "bad-encoding", "this is not a workbook, nor text in UTF-8, GBK or UTF-16; save it as UTF-8", file));
    }

    private static List<Charset> candidates(byte[] bytes) {
        int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
        if (mark == 0xFFFE || mark == 0xFEFF) {
            return List.of(StandardCharsets.UTF_16);
        }
        // Without a mark, UTF-16 shows itself by the zero half of each digit, comma and line end.
        int[] zeros = new int[2];
        for (int i = 0; i < Math.min(bytes.length, 4096); i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if ((zeros[0] + zeros[1]) * 20 > Math.min(bytes.length, 4096)) {
            return List.of(zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
        }
        return looksLikeGbk(bytes) ? List.of(GB18030, UTF_8) : List.of(UTF_8, GB18030);
    }

    /** A few GBK characters, such as 联通 or 茅台, can by chance be valid UTF-8 for Greek, Hebrew or phonetic letters. */
    private static boolean looksLikeGbk(byte[] bytes) {
        return strictly(UTF_8, bytes)
                .filter(text -> text.chars().allMatch(c -> c < 0x800))
                .filter(text -> text.chars()
                        .anyMatch(c -> c >= 0x180 && Character.UnicodeScript.of(c) != Character.UnicodeScript.CYRILLIC))
                .isPresent();
    }

    private static Optional<String> strictly(Charset charset, byte[] bytes) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }
}
