package io.tuoguan.console.export;

import java.io.IOException;
import java.util.List;

/** Writes one table to a stream. A cell is a {@code BigDecimal} or a {@code String}, and text is never a formula. */
public interface RowWriter {

    void write(List<Object> row) throws IOException;

    /** Ends a file that has all of its rows. */
    void finish() throws IOException;

    /** Ends a file that lacks some, in such a way that nobody can take it for whole. */
    void abandon(String why) throws IOException;
}
