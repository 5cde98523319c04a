package dev.ortho.sweep.space;

import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.Location;
import dev.ortho.ir.SourceFile;
import dev.ortho.project.FileKind;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a table that a spreadsheet saved. The header is the line that names the most known columns, under the
 * separator that makes it so. Whatever is above it is a title.
 *
 * @param body without blank lines
 */
record Sheet(SourceFile file, char separator, Line header, List<Line> body) {
    private static final String SEPARATORS = ",;\t|";
    private static final int MOST_TITLE_LINES = 50;
    private static final List<String> WORKBOOK_MARKS = List.of("PK\3\4", "\320\317\021\340");

    /** One record. The cells have no white space around them. */
    record Line(int number, List<String> cells) {
        String cell(int position) {
            return position < cells.size() ? cells.get(position) : "";
        }
    }

    static Sheet read(Path path, Predicate<String> isKnown) {
        refuseWorkbook(path);
        SourceFile file = FileKind.TABLE.read(path);
        Matcher declared = Pattern.compile("\"?sep=([^\"\n])\"?\n").matcher(file.text());
        String separators = declared.lookingAt() ? declared.group(1) : SEPARATORS;
        Sheet best = null;
        for (int i = 0; i < separators.length(); i++) {
            Sheet sheet = split(file, separators.charAt(i), isKnown);
            if (sheet != null && (best == null || sheet.fit(isKnown) > best.fit(isKnown))) {
                best = sheet;
            }
        }
        if (best == null) {
            throw new InvalidModelException(null, "'" + path + "' is empty; it needs a header that names parameters");
        }
        return best;
    }

    private static void refuseWorkbook(Path path) {
        if (Files.isRegularFile(path)) {
            try (InputStream in = Files.newInputStream(path)) {
                if (WORKBOOK_MARKS.contains(new String(in.readNBytes(4), StandardCharsets.ISO_8859_1))) {
                    throw new InvalidModelException(
                            null, "'" + path + "' is a workbook or an archive; save the sheet as CSV");
                }
            } catch (IOException ignored) {
                // Reading it as text meets the same failure, and words it.
            }
        }
    }

    private static @Nullable Sheet split(SourceFile file, char separator, Predicate<String> isKnown) {
        List<Line> lines = lines(file, separator);
        int header = 0;
        for (int i = 1; i < Math.min(lines.size(), MOST_TITLE_LINES); i++) {
            if (count(lines.get(i), isKnown) > count(lines.get(header), isKnown)) {
                header = i;
            }
        }
        return lines.isEmpty()
                ? null
                : new Sheet(file, separator, lines.get(header), lines.subList(header + 1, lines.size()));
    }

    private static List<Line> lines(SourceFile file, char separator) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .setLenientEof(true)
                .get();
        List<Line> lines = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(file.text(), format)) {
            int number = 1;
            for (CSVRecord record : parser) {
                List<String> cells = record.stream().map(Cells::trim).toList();
                if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
                    lines.add(new Line(number, cells));
                }
                number = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return lines;
    }

    private static long count(Line line, Predicate<String> test) {
        return line.cells().stream().filter(test).count();
    }

    /** With one column the header does not show the separator, but a decimal comma must not be taken for one. */
    private long fit(Predicate<String> isKnown) {
        boolean ragged = body.stream()
                .anyMatch(line -> line.cells().size() > header.cells().size());
        return 4 * count(header, isKnown) + (header.cells().size() > 1 ? 2 : 0) + (ragged ? 0 : 1);
    }

    /** An error at a cell, or at the whole line if the cell cannot be found in it. */
    InvalidModelException error(Line line, int position, String message) {
        String text = new Location(file, line.number(), 1, 1).sourceLine();
        int start = -1;
        int from = 0;
        for (int i = 0; i <= position; i++) {
            start = text.indexOf(line.cell(i), from);
            from = Math.max(from, start + line.cell(i).length());
        }
        boolean found = start >= 0 && !line.cell(position).isEmpty();
        return new InvalidModelException(
                new Location(
                        file,
                        line.number(),
                        found ? start + 1 : 1,
                        found ? line.cell(position).length() : text.length()),
                message);
    }
}
