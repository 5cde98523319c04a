package dev.ortho.language.syntax;

import dev.ortho.language.syntax.Recognizer.Word;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gets the parser past one syntax error after another, by putting words in and leaving words out. Of the small changes
 * near an error it takes the one after which the parser goes furthest, so it does not depend on the grammar's shape.
 */
final class Mender {
    /** A change is as good as any if the parser then takes this many words. */
    private static final int HORIZON = 1500;

    /** With fewer words taken after it, a change to one line is not believed, and larger ones are tried. */
    private static final int CONVINCING = 6;

    private static final int LONGEST_CLOSING = 16;

    /** What may be missing without being part of a closing. */
    private static final List<String> OPENERS = List.of(",", "{", "(", "=", ".", "[", "<", ">", "}", Prefix.NAME);

    /** Puts words in the place of those from the cut up to where the file resumes. */
    private record Change(Prefix before, int cut, List<Word> inserted, int resume) {
        int cost() {
            // What was typed is worth more than what is made up.
            return inserted.size() + 2 * (resume - cut);
        }
    }

    private final List<Word> words;
    private final int[] lineStarts;
    private final @Nullable Word cursor;
    private final Effort effort = new Effort();

    /** The word at the cursor, if there is one, is left out only as a last resort. */
    Mender(String text, List<Word> words, @Nullable Word cursor) {
        this.words = new ArrayList<>(words);
        this.lineStarts = ParsedFile.lineStarts(text);
        this.cursor = cursor;
    }

    /** The file as mended so far. */
    List<Word> words() {
        return words;
    }

    /** The index of the first word that does not fit, as {@link Recognizer#progress} gives it. */
    int error() {
        int reached = Recognizer.progress(words);
        effort.spend(Math.min(reached, words.size()));
        return reached;
    }

    boolean isExhausted() {
        return effort.isExhausted();
    }

    /** Gets past the error at an index, and gives the index of the first word after the change. */
    int mend(int at) {
        Change change = at == words.size() || isExhausted() ? null : choose(at);
        if (change != null) {
            return apply(change);
        } else if (at < words.size() && !isExhausted()) {
            words.remove(at);
            return at;
        }
        Prefix before = new Prefix(words.subList(0, at), new Effort());
        List<Word> closing = before.closing(Integer.MAX_VALUE);
        if (before.progress(closing, List.of()) == Recognizer.COMPLETE) {
            apply(new Change(before, at, closing, words.size()));
        } else {
            int unfinished = Prefix.declarationStart(words.subList(0, at), 1);
            words.subList(unfinished < words.size() ? unfinished : 0, words.size())
                    .clear();
        }
        return words.size();
    }

    private int apply(Change change) {
        int anchor = change.cut() == 0 ? 0 : words.get(change.cut() - 1).end();
        words.subList(change.cut(), change.resume()).clear();
        words.addAll(
                change.cut(),
                change.inserted().stream().map(word -> word.addedAt(anchor)).toList());
        return change.cut() + change.inserted().size();
    }

    private @Nullable Change choose(int at) {
        int statement = Habits.statementStart(words, at);
        int afterCursor = words.indexOf(cursor) + 1;
        Set<Integer> cuts = new LinkedHashSet<>(List.of(lineStart(at), at, lineStart(Math.max(0, at - 1)), statement));
        cuts.add(Math.max(statement, at - 1));
        if (afterCursor > statement && afterCursor <= at) {
            cuts.add(afterCursor);
        }
        List<Change> small = new ArrayList<>();
        List<Change> large = new ArrayList<>();
        for (int cut : cuts) {
            Prefix before = new Prefix(words.subList(0, cut), effort);
            for (List<Word> inserted : insertions(before)) {
                for (int resume : resumptions(cut, at)) {
                    if (afterCursor <= cut || afterCursor > resume) {
                        (resume <= lineEnd(cut) ? small : large).add(new Change(before, cut, inserted, resume));
                    }
                }
            }
        }
        Change change = best(small, at, CONVINCING);
        large.addAll(small);
        return change != null ? change : best(large, at, 1);
    }

    private List<List<Word>> insertions(Prefix before) {
        List<Word> closing = before.closing(LONGEST_CLOSING);

        return Stream.concat(
                        IntStream.rangeClosed(0, closing.size()).mapToObj(count -> closing.subList(0, count)),
                        OPENERS.stream().map(Recognizer::words).filter(word -> before.progress(List.of(), word) > 0))
                .distinct()
                .toList();
    }

    private Set<Integer> resumptions(int cut, int at) {
        int brace = next("{", at);
        int afterBlock = brace;
        int depth = 0;
        while (afterBlock < words.size() && (depth += words.get(afterBlock).nesting()) > 0) {
            afterBlock++;
        }
        return IntStream.of(cut, cut + 1, at + 1, lineEnd(cut), lineEnd(at), next(";", at) + 1, brace, afterBlock + 1)
                .map(index -> Math.min(index, words.size()))
                .boxed()
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The cheapest of those that lead furthest, if the parser then takes so many words that it did not take before. */
    private @Nullable Change best(List<Change> changes, int at, int gain) {
        // What follows the cursor is half typed, and says nothing about an error before it.
        int afterCursor = words.indexOf(cursor) + 1;
        int horizon = Math.min(afterCursor > at ? afterCursor : words.size(), at + HORIZON);
        Change best = null;
        int furthest = 0;
        changes.sort(Comparator.comparingInt(Change::cost));
        for (Change change : changes) {
            if (change.resume() > horizon || isExhausted()) {
                continue;
            }
            List<Word> rest = words.subList(change.resume(), horizon);
            int taken = change.before().progress(change.inserted(), rest);

            if (taken == Recognizer.COMPLETE || (taken == rest.size() && horizon < words.size())) {
                return change;
            }
            int reached = change.resume() + taken;
            if (reached > furthest && reached >= Math.max(at, change.resume()) + gain) {
                best = change;
                furthest = reached;
            }
        }
        return best;
    }

    private int next(String mark, int from) {
        int index = from;
        while (index < words.size() && !words.get(index).is(mark)) {
            index++;
        }
        return index;
    }

    private int lineStart(int index) {
        int start = index;
        while (start > 0 && line(start - 1) == line(index)) {
            start--;
        }
        return start;
    }

    private int lineEnd(int index) {
        int end = index;
        while (end < words.size() && line(end) == line(index)) {
            end++;
        }
        return end;
    }

    private int line(int index) {
        int found = Arrays.binarySearch(lineStarts, words.get(index).offset());
        return found >= 0 ? found : -found - 2;
    }
}
