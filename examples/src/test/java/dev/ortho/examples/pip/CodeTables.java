package dev.ortho.examples.pip;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The variable-length codes as the model's source lists them. Streams written with them go to ffmpeg too, so a wrong
 * code shows as a wrong picture.
 */
final class CodeTables {
    private static final Pattern TABLE = Pattern.compile("Code\\[] (\\w+)_CODES = \\{(.*?)\n};", Pattern.DOTALL);
    private static final Pattern ENTRY = Pattern.compile("\\{\"([01 ]+)\", ([^}]+)}");

    private final Map<String, Map<String, String>> tables = new HashMap<>();

    CodeTables() throws IOException {
        Path folder = PipRun.MODEL.resolve("parts/mpeg2");
        Matcher table = TABLE.matcher(Files.readString(folder.resolve("macroblock-codes.ortho"))
                + Files.readString(folder.resolve("coefficient-codes.ortho")));
        while (table.find()) {
            Map<String, String> codes = new LinkedHashMap<>();
            ENTRY.matcher(table.group(2))
                    .results()
                    .forEach(e -> codes.put(e.group(2), e.group(1).replace(" ", "")));
            tables.put(table.group(1), codes);
        }
        tables.get("TABLE_ZERO").putAll(tables.get("COMMON"));
        tables.get("TABLE_ONE").putAll(tables.get("COMMON"));
    }

    /** What the codes of a table stand for, such as {@code FORWARD | PATTERN}, or a run and a level. */
    List<String> meanings(String table) {
        return List.copyOf(tables.get(table).keySet());
    }

    String code(String table, Object meaning) {
        return tables.get(table).get(meaning.toString());
    }
}
