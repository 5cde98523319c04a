package dev.ortho.simulator.refine;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Location;
import dev.ortho.ir.SourceFile;
import dev.ortho.project.Sources;
import java.io.File;
import java.nio.file.Path;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What a level repeats from the specification's source, so that it sees the same names and has the same parameters.
 *
 * @param packageName empty if there is none
 * @param parameters as written between the parentheses
 */
record Heading(String packageName, NavigableSet<String> imports, String parameters) {
    private static final Pattern IMPORT = Pattern.compile("\\bimport\\b([^;]*+);");
    private static final Pattern NOT_CODE =
            Pattern.compile("//[^\\n]*+|/\\*.*?\\*/|\"(?:[^\"\\\\]|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)*+'", Pattern.DOTALL);

    /** The folder is that of the level's file, where {@code sourceFolder()} may mean something else. */
    static Heading of(Declaration.Netlist top, Path folder) {
        SourceFile file = top.location().file();
        String code = NOT_CODE.matcher(file.text())
                .replaceAll(found -> " ".repeat(found.group().length()));
        NavigableSet<String> imports = IMPORT.matcher(code)
                .results()
                .map(found -> found.group(1).replaceAll("\\s", ""))
                .collect(Collectors.toCollection(TreeSet::new));
        String parameters = "";
        if (!top.settings().isEmpty()) {
            int open = code.indexOf('(', offsetOf(top.location()));
            parameters = relocated(file.text().substring(open + 1, closing(code, open)), Path.of(file.name()), folder);
        }
        return new Heading(Sources.packageOf(file), imports, parameters);
    }

    private static int offsetOf(Location location) {
        return location.file()
                        .text()
                        .lines()
                        .limit(location.line() - 1L)
                        .mapToInt(line -> line.length() + 1)
                        .sum()
                + location.column()
                - 1;
    }

    private static int closing(String code, int open) {
        int depth = 0;
        for (int at = open; ; at++) {
            depth += code.charAt(at) == '(' ? 1 : code.charAt(at) == ')' ? -1 : 0;
            if (depth == 0) {
                return at;
            }
        }
    }

    private static String relocated(String text, Path source, Path folder) {
        Path home = source.toAbsolutePath().resolveSibling("").normalize();
        String way =
                folder.toAbsolutePath().normalize().relativize(home).toString().replace(File.separatorChar, '/');
        String quoted = way.replace("\\", "\\\\").replace("\"", "\\\"");
        return way.isEmpty()
                ? text
                : text.replaceAll(
                        "\\bsourceFolder\\s*\\(\\s*\\)",
                        Matcher.quoteReplacement("sourceFolder() + \"/" + quoted + "\""));
    }
}
