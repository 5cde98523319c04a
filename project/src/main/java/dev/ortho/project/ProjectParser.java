package dev.ortho.project;

import dev.ortho.builtins.Pasted;
import dev.ortho.ir.Diagnostic;
import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.Location;
import dev.ortho.ir.SourceFile;
import dev.ortho.ir.Spelling;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.text.Normalizer.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads lines of the form {@code key = value}. A value has no escapes, so a Windows path can be pasted in. */
final class ProjectParser {
    private static final int FORMAT = 1;
    private static final List<String> KEYS = List.of("format", "source", "library", "top");
    private static final Pattern SETTING = Pattern.compile("\\s*+(\\w++)\\s*+=\\s*+");
    private static final Pattern COMMENT = Pattern.compile("(?<!\\S)#");
    private static final Pattern QUOTED = Pattern.compile("([\"'])(.*?)\\1\\s*+(#.*+)?");

    private final Path file;
    private final SourceFile text;
    private final List<Project.Entry> sources = new ArrayList<>();
    private final List<Project.Entry> libraries = new ArrayList<>();
    private final List<Diagnostic> errors = new ArrayList<>();
    private @Nullable String top;
    private boolean newer;

    ProjectParser(Path file, SourceFile text) {
        this.file = file;
        this.text = text;
    }

    Project parse() {
        List<String> lines = text.text().lines().toList();
        for (int i = 0; i < lines.size() && !newer && errors.size() < 20; i++) {
            String line = lines.get(i);
            try {
                if (!line.isBlank() && !line.strip().startsWith("#")) {
                    setting(line, i + 1);
                }
            } catch (InvalidModelException e) {
                errors.addAll(e.diagnostics());
            }
        }
        if (!errors.isEmpty()) {
            throw new InvalidModelException(errors);
        }
        if (sources.isEmpty()) {
            sources.add(new Project.Entry(resolve("."), null));
        }
        return new Project(file, List.copyOf(sources), List.copyOf(libraries), top);
    }

    private void setting(String line, int number) {
        Matcher setting = SETTING.matcher(line);
        if (!setting.lookingAt()) {
            refusePasted(line, new Location(text, number, 1, line.length()));
            throw new InvalidModelException(
                    new Location(text, number, 1, line.length()),
                    "a line of a project file reads KEY = VALUE, as in 'library = ../dsp', or starts with '#'");
        }
        String key = setting.group(1);
        if (!KEYS.contains(key)) {
            throw new InvalidModelException(
                    new Location(text, number, setting.start(1) + 1, key.length()),
                    "a project file has no setting '" + key + "'" + Spelling.suggestOrList(key, KEYS));
        }
        String rest = line.substring(setting.end());
        Matcher quoted = QUOTED.matcher(rest);
        boolean inQuotes = quoted.matches();
        String value = inQuotes ? quoted.group(2) : COMMENT.split(rest, 2)[0].strip();
        Location at = new Location(text, number, setting.end() + (inQuotes ? 2 : 1), value.length());
        if (value.isEmpty()) {
            throw new InvalidModelException(at, "'" + key + "' needs a value");
        } else if (!inQuotes) {
            refusePasted(value, at);
        }
        switch (key) {
            case "format" -> format(value, at);
            case "source" -> sources.add(entry(value, at));
            case "library" -> libraries.add(entry(value, at));
            default -> top(value, at);
        }
    }

    /** Inside a file's name, an apostrophe or a dash may be meant. */
    private void refusePasted(String part, Location start) {
        for (int i = 0; i < part.length(); i++) {
            char c = part.charAt(i);
            boolean mayBeMeant = i > 0 && !Character.isSpaceChar(c) && Character.getType(c) != Character.FORMAT;
            if (Pasted.name(c) != null && !mayBeMeant) {
                throw new InvalidModelException(
                        new Location(text, start.line(), start.column() + i, 1), Pasted.complaint(c));
            }
        }
    }

    private void format(String value, Location at) {
        if (!value.matches("[1-9][0-9]{0,8}")) {
            throw new InvalidModelException(at, "the format is a whole number; write 'format = " + FORMAT + "'");
        }
        newer = Integer.parseInt(value) > FORMAT;
        if (newer) {
            throw new InvalidModelException(
                    at, "this project file is of format " + value + ", and needs a later release of Ortho");
        }
    }

    private void top(String value, Location at) {
        if (top != null) {
            throw new InvalidModelException(at, "the top is already '" + top + "'; keep one of the two lines");
        }
        top = value;
    }

    private Project.Entry entry(String value, Location at) {
        try {
            return new Project.Entry(resolve(value.replace('\\', '/')), at);
        } catch (InvalidPathException e) {
            throw new InvalidModelException(at, "'" + value + "' cannot be a file's name here");
        }
    }

    /** Without the dots, for the sake of messages, unless a link on the way gives them a meaning. */
    private Path resolve(String name) {
        // Systems differ in whether an accent is a character of its own.
        Path literal = Stream.of(name, Normalizer.normalize(name, Form.NFC), Normalizer.normalize(name, Form.NFD))
                .map(file::resolveSibling)
                .filter(Files::exists)
                .findFirst()
                .orElse(file.resolveSibling(name));
        Path plain = literal.normalize().toString().isEmpty() ? Path.of(".") : literal.normalize();
        try {
            return !Files.exists(literal) || Files.isSameFile(literal, plain) ? plain : literal;
        } catch (IOException e) {
            return literal;
        }
    }
}
