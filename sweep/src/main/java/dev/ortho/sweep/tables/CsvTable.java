package dev.ortho.sweep.tables;

import dev.ortho.sweep.goals.Estimate;
import dev.ortho.sweep.goals.Row;
import dev.ortho.sweep.space.Numbers;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;

/** One row for each point, by RFC 4180. */
final class CsvTable implements RowWriter {
    private static final List<String> VERDICTS = List.of("status", "feasible", "pareto");
    private static final List<String> OTHER_COLUMNS = List.of("point", "reason", "files");
    private static final Pattern NUMBER = Pattern.compile("-?[0-9]+(\\.[0-9]+)?(E[-+]?[0-9]+)?");

    /** Where a formula could begin: in the cell, or in a piece of it if a spreadsheet splits at other signs. */
    private static final Pattern FORMULA =
            Pattern.compile("(^|[;\t\r\n])(?=[\\s\\p{Z}\"]*[-=+@\uFF0D\uFF1D\uFF0B\uFF20])|^(?=[\t\r])");

    private final Overview overview;
    private final Writer out;

    CsvTable(Overview overview, Writer out) {
        this.overview = overview;
        this.out = out;
    }

    @Override
    public void begin() throws IOException {
        List<String> cells = new ArrayList<>(List.of("point"));
        for (String column : overview.space.columns()) {
            boolean taken = VERDICTS.contains(column) || OTHER_COLUMNS.contains(column);
            cells.add(taken ? column + " (parameter)" : column);
        }
        cells.addAll(VERDICTS);
        for (String metric : overview.metrics) {
            cells.add(metric);
            if (overview.space.replications() > 1) {
                cells.add(metric + " ci" + Numbers.exact(overview.plan.confidence()));
            }
        }
        cells.addAll(overview.plan.keepsFiles() ? List.of("files", "reason") : List.of("reason"));
        write(cells);
    }

    @Override
    public void row(int position, Row row) throws IOException {
        List<String> cells =
                new ArrayList<>(List.of(overview.numbers.get(position).toString()));
        overview.space
                .columns()
                .forEach(column -> cells.add(row.standing().point().values().getOrDefault(column, "")));
        cells.add(row.standing().status().word());
        cells.add(Boolean.toString(row.standing().isFeasible()));
        cells.add(Boolean.toString(overview.isOnFront(position)));
        for (String metric : overview.metrics) {
            Estimate estimate = row.metrics().get(metric);
            cells.add(estimate == null ? "" : Numbers.exact(estimate.mean()));
            if (overview.space.replications() > 1) {
                cells.add(estimate == null ? "" : Numbers.exact(estimate.margin()));
            }
        }
        if (overview.plan.keepsFiles()) {
            cells.add(String.join(" ", Tables.folders(row)));
        }
        cells.add(row.reason());
        write(cells);
    }

    @Override
    public void end(Effects effects) {}

    private void write(List<String> cells) throws IOException {
        CSVFormat.RFC4180.printRecord(out, cells.stream().map(CsvTable::inert).toArray());
    }

    /** An apostrophe makes a spreadsheet take what follows as text. */
    private static String inert(String cell) {
        return NUMBER.matcher(cell).matches() ? cell : FORMULA.matcher(cell).replaceAll("$1'");
    }
}
