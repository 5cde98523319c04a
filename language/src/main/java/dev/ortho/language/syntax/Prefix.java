package dev.ortho.language.syntax;

import dev.ortho.language.syntax.Recognizer.Word;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The valid start of a file, to try continuations on. It keeps only what decides how the file may go on, so that a
 * trial costs little however long the file is.
 */
final class Prefix {
    /** Stands for any name. */
    static final String NAME = "_";

    /** The first of these that fits always leads towards the end of the file. */
    private static final List<String> CLOSERS =
            List.of(";", ")", "]", "}", ":", NAME, "{", "to", "with", ">", "(", "beg", "while", ".");

    /** After a contextual keyword, one of these fits that would not fit after a name. */
    private static final List<String> PROBES = List.of("(", "int", NAME, "_ .", "_ :", "beg ( _ ) with");

    private final List<Word> words;

    Prefix(List<Word> start) {
        words = withEmptyBlocks(start.subList(lastButOneDeclaration(start), start.size()));
    }

    int size() {
        return words.size();
    }

    /** How many of the words that follow the parser takes, or {@link Recognizer#COMPLETE} if they end the file. */
    int progress(List<Word> inserted, List<Word> rest) {
        List<Word> trial = new ArrayList<>(words.size() + inserted.size() + rest.size());
        trial.addAll(words);
        trial.addAll(inserted);
        trial.addAll(rest);
        int reached = Recognizer.progress(trial);
        return reached == Recognizer.COMPLETE ? reached : reached - words.size() - inserted.size();
    }

    /** The words that end all that is open, or as many of them as are allowed or can be found. */
    List<Word> closing(int most) {
        List<Word> closing = new ArrayList<>();
        while (closing.size() < most && progress(closing, List.of()) != Recognizer.COMPLETE) {
            List<Word> last = closing.isEmpty() ? words : closing;
            // A block would take empty statements for ever.
            boolean between = !last.isEmpty() && last.get(last.size() - 1).is(";", "{", "}");
            Optional<List<Word>> next = Stream.concat(between ? Stream.of("}") : Stream.empty(), CLOSERS.stream())
                    .map(Recognizer::words)
                    .filter(word -> progress(closing, word) > 0)
                    .findFirst();
            if (next.isEmpty()) {
                break;
            }
            closing.addAll(next.get());
        }
        return closing;
    }

    /** The keywords that can come next, and would be keywords there. */
    List<String> keywords() {
        boolean takesName = takes(NAME);
        List<String> probes =
                PROBES.stream().filter(probe -> !takes(NAME + " " + probe)).toList();
        return Recognizer.keywords()
                .filter(word -> (takesName && Lexeme.isContextual(word))
                        ? probes.stream().anyMatch(probe -> takes(word + " " + probe))
                        : takes(word))
                .sorted()
                .toList();
    }

    private boolean takes(String text) {
        List<Word> next = Recognizer.words(text);
        return progress(List.of(), next) >= next.size();
    }

    /** The one before the last is kept, since no import may follow it. */
    private static int lastButOneDeclaration(List<Word> words) {
        int previous = 0;
        int last = 0;
        int depth = 0;
        boolean inValue = false;
        for (int i = 0; i < words.size(); i++) {
            Word word = words.get(i);
            depth += word.nesting();
            inValue |= depth == 0 && word.is("=");
            if (depth == 0 && (word.is(";") || (word.is("}") && !inValue))) {
                previous = last;
                last = i + 1;
                inValue = false;
            }
        }
        return previous;
    }

    private static List<Word> withEmptyBlocks(List<Word> words) {
        List<Word> kept = new ArrayList<>();
        Deque<Integer> open = new ArrayDeque<>();
        for (Word word : words) {
            if (word.is("{")) {
                open.push(kept.size());
            } else if (word.is("}") && !open.isEmpty()) {
                int brace = open.pop();
                boolean needsContent = brace >= 2
                        && (kept.get(brace - 1).is("await")
                                || kept.get(brace - 2).is("enum"));
                if (!needsContent) {
                    kept.subList(brace + 1, kept.size()).clear();
                }
            }
            kept.add(word);
        }
        return kept;
    }
}
