package io.tuoguan.core.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tuoguan.core.Fault;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.Texts;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** Opens a file by what it contains, whatever its name says: .xls, .xlsx, DBF, HTML, delimited text or a JSON array. */
public final class Sheets {

    private static final byte[] OLE2 = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};
    private static final byte[] ZIP = {'P', 'K', 3, 4};

    private Sheets() {}

    /** The sheets that have something in them; at least one. */
    public static List<Sheet> read(String file, byte[] bytes) {
        List<Sheet> sheets = open(file, bytes).stream()
                .filter(sheet -> !sheet.lines().isEmpty())
                .toList();
        if (sheets.isEmpty()) {
            throw Refusal.invalid(Fault.inFile("empty-file", "the file is empty", file));
        }
        return sheets;
    }

    private static List<Sheet> open(String file, byte[] bytes) {
        Ceilings.check(file, bytes.length, Ceilings.BYTES, "bytes");
        if (startsWith(bytes, "OFDCF".getBytes(UTF_8))) {
            throw Refusal.invalid(Fault.inFile(
                    "wrong-file",
                    "a registrar's file is about many funds; send it with tuoguan import, or in the console",
                    file));
        }
        if (DbfSheet.fits(bytes)) {
            return List.of(DbfSheet.read(file, bytes));
        }
        boolean xls = startsWith(bytes, OLE2);
        if (xls || startsWith(bytes, ZIP)) {
            try {
                return xls ? XlsSheets.read(file, bytes) : XlsxSheets.read(file, bytes);
            } catch (Refusal refusal) {
                throw refusal;
            } catch (IOException | RuntimeException e) {
                // Both libraries report a damaged file with whatever exception their parser ran into.
                String message =
                        "the workbook is damaged, cut short or protected by a password (" + e.getMessage() + ")";
                throw Refusal.invalid(Fault.inFile("unreadable-workbook", message, file));
            }
        }
        // Counted in the bytes, since decoding takes several times their room.
        long[] counts = new long[256];
        for (byte each : bytes) {
            counts[each & 0xFF]++;
        }
        Ceilings.check(file, Math.max(Math.max(counts['\n'], counts['\r']) - 1, counts['{']), Ceilings.ROWS, "rows");
        Ceilings.check(
                file,
                Math.max(Math.max(counts[','], counts['\t']), Math.max(counts[';'], counts['|'])),
                Ceilings.CELLS,
                "cells");
        Ceilings.check(file, counts['<'] > 1000 ? bytes.length : 0, Ceilings.WHOLE_BYTES, "bytes of markup");
        String text = Texts.decode(file, bytes);
        return MarkupSheets.fits(text)
                ? MarkupSheets.read(file, text)
                : List.of(JsonSheet.fits(text) ? JsonSheet.read(file, text) : CsvSheet.read(file, text));
    }

    private static boolean startsWith(byte[] bytes, byte[] magic) {
        return bytes.length >= magic.length && Arrays.equals(bytes, 0, magic.length, magic, 0, magic.length);
    }
}
