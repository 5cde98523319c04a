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

    private final Effort effort;

    /** Once the effort is exhausted, nothing fits. */
    Prefix(List<Word> start, Effort effort) {
        // A finished declaration is kept, since no import may follow it.
        this.words = withoutPlainStatements(withEmptyBlocks(start.subList(declarationStart(start, 2), start.size())));
        this.effort = effort;
    }

    /** How many of the words that follow the parser takes, or {@link Recognizer#COMPLETE} if they end the file. */
    int progress(List<Word> inserted, List<Word> rest) {
        if (effort.isExhausted()) {
            return -1;
        }
        List<Word> trial = new ArrayList<>(words.size() + inserted.size() + rest.size());
        trial.addAll(words);
        trial.addAll(inserted);
        trial.addAll(rest);
        int reached = Recognizer.progress(trial);
        effort.spend(Math.min(reached, trial.size()));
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

    /** Where the last declaration begins, which is the unfinished one, or the last but one. */
    static int declarationStart(List<Word> words, int fromEnd) {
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
        return fromEnd == 1 ? last : previous;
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

    /** Of a row of statements on which no other depends, the first and the last are enough. */
    private static List<Word> withoutPlainStatements(List<Word> words) {
        List<Word> kept = new ArrayList<>();
        Deque<Word> open = new ArrayDeque<>();
        int previous = -1;
        int start = -1;
        for (Word word : words) {
            kept.add(word);
            if (word.nesting() > 0) {
                open.push(word);
            } else if (word.nesting() < 0) {
                open.poll();
            }
            if (word.is("{", "}", "if", "else", "do", "while", "case", "default")) {
                previous = -1;
                start = -1;
            } else if (word.is(";") && !open.isEmpty() && open.element().is("{")) {
                if (previous >= 0) {
                    kept.subList(previous, start).clear();
                } else {
                    previous = start;
                }
                start = kept.size();
            }
        }
        return kept;
    }
}
