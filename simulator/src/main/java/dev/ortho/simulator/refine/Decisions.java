package dev.ortho.simulator.refine;

import dev.ortho.builtins.Pasted;
import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.Location;
import dev.ortho.ir.SourceFile;
import dev.ortho.ir.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A decisions file: one decision a line, and comments from {@code #} on. */
record Decisions(SourceFile file, List<Decision> all) {
    private static final int FORMAT = 1;
    private static final Pattern LINE = Pattern.compile("\\s*+(\\w++)\\s*+([^=]*+)=\\s*+(.*+)");

    static Decisions parse(SourceFile file) {
        List<Decision> all = new ArrayList<>();
        int number = 0;
        for (String line : file.text().lines().toList()) {
            number++;
            String code = line.substring(0, (line + "#").indexOf('#')).stripTrailing();
            if (!code.isEmpty()) {
                parseLine(code, new Location(file, number, 1, code.length())).ifPresent(all::add);
            }
        }
        return new Decisions(file, List.copyOf(all));
    }

    List<Decision> of(Decision.Kind kind) {
        return all.stream().filter(decision -> decision.kind() == kind).toList();
    }

    /** The same, where a level cannot do without one. */
    List<Decision> needed(Decision.Kind kind, Level level) {
        if (of(kind).isEmpty()) {
            throw new InvalidModelException(
                    null, "the %s level needs a line such as '%s' in '%s'".formatted(level.word(), kind.example, file));
        }
        return of(kind);
    }

    private static Optional<Decision> parseLine(String code, Location whole) {
        int pasted = Pasted.indexIn(code);
        if (pasted >= 0) {
            throw new InvalidModelException(
                    new Location(whole.file(), whole.line(), pasted + 1, 1), Pasted.complaint(code.charAt(pasted)));
        }
        Matcher line = LINE.matcher(code);
        if (!line.matches()) {
            throw new InvalidModelException(
                    whole, "a decision reads KIND SUBJECT = VALUE, as in '" + Decision.Kind.PLACE.example + "'");
        } else if (line.group(1).equals("format")) {
            checkFormat(line.group(3), part(whole, line, 3));
            return Optional.empty();
        }
        Decision.Kind kind = kind(line.group(1), part(whole, line, 1));
        String subject = line.group(2).strip().replaceAll("\\s*+([.\\[\\]])\\s*+", "$1");
        if (subject.isEmpty() || line.group(3).isEmpty()) {
            throw new InvalidModelException(whole, "this decision is incomplete; write as in '" + kind.example + "'");
        }
        return Optional.of(new Decision(kind, subject, line.group(3), part(whole, line, 2), part(whole, line, 3)));
    }

    private static Decision.Kind kind(String word, Location at) {
        List<String> words =
                Stream.of(Decision.Kind.values()).map(Decision.Kind::word).toList();
        if (!words.contains(word)) {
            String advice = Spelling.suggest(word, words.stream());
            throw new InvalidModelException(
                    at,
                    "there is no decision '" + word + "'"
                            + (advice.isEmpty() ? "; the kinds are " + String.join(", ", words) : advice));
        }
        return Decision.Kind.valueOf(word.toUpperCase(Locale.ROOT));
    }

    private static void checkFormat(String value, Location at) {
        if (!value.matches("[1-9][0-9]{0,8}")) {
            throw new InvalidModelException(at, "expected 'format = " + FORMAT + "'");
        } else if (Integer.parseInt(value) > FORMAT) {
            throw new InvalidModelException(at, "decisions of format " + value + " need a later release of Ortho");
        }
    }

    private static Location part(Location whole, Matcher match, int group) {
        return new Location(
                whole.file(),
                whole.line(),
                match.start(group) + 1,
                match.group(group).stripTrailing().length());
    }
}
