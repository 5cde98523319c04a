package dev.ortho.sweep.space;

import dev.ortho.builtins.ModelFailure;
import dev.ortho.ir.Type;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The points of a CSV file: a column for each parameter, and a row for each point. A blank cell leaves the default. */
final class PointTable {
    private static final Pattern WITH_UNIT = Pattern.compile("(.+?)\\s*[(\\[](ps|ns|us|\u00B5s|\u03BCs|ms|s)[)\\]]");

    /** The unit is the one that the header gives to bare numbers, or empty. */
    private record Column(int position, String name, String unit) {}

    private final Parameters parameters;
    private final Set<String> conceivable;
    private final Sheet sheet;
    private final List<Column> columns = new ArrayList<>();
    private final List<Sheet.Line> lines;

    PointTable(Path path, Parameters parameters) {
        this.parameters = parameters;
        conceivable = parameters.conceivableNames();
        sheet = Sheet.read(
                path,
                cell -> conceivable.contains(
                        Parameters.parameterOf(column(0, cell).name())));
        List<String> header = sheet.header().cells();
        for (int i = 0; i < header.size(); i++) {
            if (!header.get(i).isEmpty() && !header.get(i).startsWith("#")) {
                Column column = column(i, header.get(i));
                if (columns().contains(column.name())) {
                    throw sheet.error(sheet.header(), i, "there are two columns for '" + column.name() + "'");
                }
                columns.add(column);
            }
        }
        lines = sheet.body().stream()
                .filter(line -> !line.cells().equals(header))
                .toList();
    }

    /** Case does not count, unless two parameters differ only in that. */
    private Column column(int position, String heading) {
        Matcher withUnit = WITH_UNIT.matcher(heading);
        String name = withUnit.matches() ? withUnit.group(1) : heading;
        String parameter = Parameters.parameterOf(name);
        List<String> alike =
                conceivable.stream().filter(parameter::equalsIgnoreCase).toList();
        String spelt = alike.size() == 1 ? alike.get(0) + name.substring(parameter.length()) : name;
        return new Column(position, spelt, withUnit.matches() ? withUnit.group(2) : "");
    }

    List<String> columns() {
        return columns.stream().map(Column::name).toList();
    }

    /** Makes the tops known that the table names. True if every row names one. */
    boolean addTops() {
        Column tops = columns.stream()
                .filter(column -> parameters.isTop(column.name()))
                .findFirst()
                .orElse(null);
        if (tops == null) {
            return false;
        }
        boolean everyRow = !lines.isEmpty();
        for (Sheet.Line line : lines) {
            String cell = line.cell(tops.position());
            everyRow &= !cell.isEmpty();
            if (!cell.isEmpty()) {
                at(line, tops, () -> parameters.addTop(cell));
            }
        }
        return everyRow;
    }

    List<Map<String, String>> rows() {
        columns.forEach(this::checkHeading);
        if (lines.isEmpty() || columns.isEmpty()) {
            throw sheet.error(
                    sheet.header(), 0, "the table needs a header that names parameters, and a row for each point");
        }
        Cells cells = new Cells(
                sheet.separator(),
                columns.stream()
                        .filter(column -> parameters.isNumeric(column.name()))
                        .flatMap(column -> lines.stream().map(line -> line.cell(column.position()))));
        return lines.stream().map(line -> row(line, cells)).toList();
    }

    private void checkHeading(Column column) {
        try {
            if (parameters.typeOf(column.name()) != Type.Primitive.TIME
                    && !column.unit().isEmpty()) {
                throw sheet.error(
                        sheet.header(), column.position(), "'" + column.name() + "' is not a time, and has no unit");
            }
        } catch (ModelFailure failure) {
            String problem = String.valueOf(failure.getMessage());
            String advice = problem + (problem.endsWith("?") ? "" : "; begin the heading of a column of notes with #");
            throw sheet.error(sheet.header(), column.position(), advice);
        }
    }

    private Map<String, String> row(Sheet.Line line, Cells cells) {
        checkShape(line);
        Map<String, String> values = new HashMap<>();
        for (Column column : columns) {
            String cell = line.cell(column.position());
            if (!cell.isEmpty()) {
                values.put(
                        column.name(),
                        at(line, column, () -> parameters.canonical(column.name(), plain(cell, column, cells))));
            }
        }
        return Map.copyOf(values);
    }

    private void checkShape(Sheet.Line line) {
        for (int i = 0; i < line.cells().size(); i++) {
            if (!line.cell(i).isEmpty() && sheet.header().cell(i).isEmpty()) {
                throw sheet.error(
                        line,
                        i,
                        "this cell has no heading; put a value that holds '" + sheet.separator()
                                + "' in double quotes");
            }
        }
        Column last = columns.get(columns.size() - 1);
        if (line.cells().size() <= last.position()) {
            throw sheet.error(line, line.cells().size(), "this row ends before the column '" + last.name() + "'");
        }
    }

    /** The cell as {@code --set} takes it. */
    private String plain(String cell, Column column, Cells cells) {
        Cells.refuseCurlyQuotes(cell);
        Type type = parameters.typeOf(column.name());
        if (cell.contains("\n")) {
            throw new ModelFailure("this cell goes on past its line; is a quote not closed?");
        } else if (type == Type.Primitive.BOOL) {
            return cell.toLowerCase(Locale.ROOT);
        } else if (type instanceof Type.Enumeration enumeration) {
            List<String> alike = parameters.literals(enumeration).stream()
                    .filter(cell::equalsIgnoreCase)
                    .toList();
            return alike.size() == 1 ? alike.get(0) : cell;
        }
        return parameters.isNumeric(column.name()) ? cells.number(cell, type, column.unit()) : cell;
    }

    private <T> T at(Sheet.Line line, Column column, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (ModelFailure failure) {
            throw sheet.error(line, column.position(), column.name() + ": " + failure.getMessage());
        }
    }
}
