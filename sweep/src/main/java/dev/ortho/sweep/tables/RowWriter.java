package dev.ortho.sweep.tables;

import dev.ortho.sweep.goals.Row;
import java.io.IOException;

/** One form of the results. */
interface RowWriter {
    void begin() throws IOException;

    /** The position is among the overview's standings. */
    void row(int position, Row row) throws IOException;

    void end(Effects effects) throws IOException;
}
