package dev.ortho.conformance.generator;

import dev.ortho.language.syntax.Lexeme;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Damages a source text as an edit might. Most changes keep the syntax, so that they get to the later phases. */
public final class Mutator {
    private static final List<List<String>> FAMILIES = Stream.of(
                    "0 1 2 -1 3 64 65536 2147483647 9223372036854775807L 0.5 1e308 1f",
                    "bool byte short int long float double time string void int[] string[][]",
                    "+ - * / % & | ^ << < <= > >= == != && ||",
                    "= += -= *= /= %= <<= |=",
                    "++ --",
                    "update eval",
                    "process medium quantity",
                    "behavior architecture mapping",
                    "break continue return",
                    "if while switch",
                    "true false",
                    "beg end",
                    "ps ns us ms s")
            .map(family -> List.of(family.split(" ", -1)))
            .toList();

    private static final List<String> INSERTIONS = List.of(
            "ref", "const", "daemon", "port", "private", "this.", "[0]", "[]", "{}", ".length", "()", "-", "!", "(int)",
            "\"\" +", "<int>", "all", "l:", "{", "}", "(", "\"", "/*", "\u201c");

    private static final List<String> STATEMENTS = List.of(
            "return;",
            "break;",
            "continue;",
            "delay(0 s);",
            "stop();",
            "print(now());",
            "while (true) {}",
            "await (true; all; all)",
            "await { (timeout 1 ns) {} (default) {} }",
            "if (false)",
            "while (false)",
            "for (;;)",
            "l:",
            "thread();");

    private final SplittableRandom random;

    public Mutator(SplittableRandom random) {
        this.random = random;
    }

    public String mutate(String text) {
        String changed = random.nextInt(3) == 0 ? changeLine(text) : changeWord(text);
        return changed.equals(text) || random.nextInt(4) == 0 ? mutate(changed) : changed;
    }

    private String changeLine(String text) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        List<Integer> simple = IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).matches(" +[^*/]*;.*"))
                .boxed()
                .toList();
        if (simple.isEmpty()) {
            return text + pick(INSERTIONS);
        }
        int line = pick(simple);
        switch (random.nextInt(5)) {
            case 0 -> lines.remove(line);
            case 1 -> lines.add(line, lines.get(line));
            case 2 -> lines.add(line, lines.get(pick(simple)));
            case 3 -> Collections.swap(lines, line, pick(simple));
            default -> lines.add(line, pick(STATEMENTS));
        }
        return String.join("\n", lines) + "\n";
    }

    private String changeWord(String text) {
        List<Lexeme> words = Lexeme.split(text).stream()
                .filter(word -> word.category() != Lexeme.Category.COMMENT)
                .toList();
        if (words.isEmpty()) {
            return pick(INSERTIONS) + text;
        }
        int position = random.nextInt(words.size());
        Lexeme word = words.get(position);
        String replacement = switch (random.nextInt(20)) {
            case 0 -> "";
            case 1 -> pick(words).text();
            case 2, 3 -> pick(INSERTIONS) + " " + word.text();
            default -> like(word, words.subList(Math.max(0, position - 60), Math.min(words.size(), position + 20)));
        };
        return text.substring(0, word.offset()) + replacement + text.substring(word.end());
    }

    /** Another word that could stand in its place, or the word itself. */
    private String like(Lexeme word, List<Lexeme> nearby) {
        if (word.category() == Lexeme.Category.NUMBER) {
            return pick(FAMILIES.get(0));
        } else if (word.category() == Lexeme.Category.NAME) {
            return pick(nearby.stream()
                            .filter(other -> other.category() == word.category() && isType(other) == isType(word))
                            .toList())
                    .text();
        }
        return FAMILIES.stream()
                .filter(family -> family.contains(word.text()))
                .findFirst()
                .map(this::pick)
                .orElse(word.text());
    }

    private static boolean isType(Lexeme name) {
        return Character.isUpperCase(name.text().charAt(0));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
