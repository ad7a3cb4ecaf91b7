package io.tuoguan.core.sheet;

import java.util.List;
import java.util.regex.Pattern;

/** One sheet of a workbook, or a whole text file, as text cells. Rows keep their numbers; empty ones are left out. */
public record Sheet(String file, List<Line> lines) {

    /** A row, numbered from 1. */
    public record Line(int number, List<String> cells) {

        private static final Pattern EDGES =
                Pattern.compile("^[\\s\\p{Z}\\p{Cf}]+|(?<![\\s\\p{Z}\\p{Cf}])[\\s\\p{Z}\\p{Cf}]+$");

        public Line {
            cells = cells.stream().map(Line::strip).toList();
        }

        /** Empty for a column that the row does not reach, and for the column -1 that stands for "absent". */
        public String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }

        public boolean isBlank() {
            return cells.stream().allMatch(String::isEmpty);
        }

        private static String strip(String cell) {
            String bare = cell.strip();
            return bare.isEmpty()
                    ? ""
                    : bare.charAt(0) <= '~' && bare.charAt(bare.length() - 1) <= '~'
                            ? bare
                            : EDGES.matcher(bare).replaceAll("");
        }
    }

    public Sheet {
        lines = lines.stream().filter(line -> !line.isBlank()).toList();
    }
}
