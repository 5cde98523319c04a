package dev.ortho.language.syntax;

import dev.ortho.language.syntax.Recognizer.Word;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A half-typed file made into one that parses, with as much of it kept as possible. */
public final class Mended {

    private final String text;
    private final NavigableMap<Integer, Word> byOffset = new TreeMap<>();
    private final List<String> keywords;
    private int cursor = -1;

    private Mended(String original, List<Word> words, @Nullable Word atCursor, List<String> keywords) {
        TreeSet<Integer> gaps = new TreeSet<>(Set.of(0));
        Recognizer.words(original).forEach(word -> gaps.add(word.end()));
        StringBuilder result = new StringBuilder();
        int previousEnd = 0;
        for (Word word : words) {
            int gap = word.added() ? word.offset() : Objects.requireNonNull(gaps.floor(word.offset()));
            result.append(word.added() || gap != previousEnd ? " " : "").append(original, gap, word.offset());
            if (word.equals(atCursor)) {
                cursor = result.length();
            }
            byOffset.put(result.length(), word);
            result.append(word.text());
            previousEnd = word.added() ? -1 : word.end();
        }
        this.text = result.toString();
        this.keywords = keywords;
    }

    public static Mended of(String text) {
        return mend(text, Recognizer.words(text), null);
    }

    /** Mends a text that has a name yet to be typed in the place of a stretch. */
    public static Mended withCursor(String text, int start, int end) {
        Word cursor = Word.cursor(start);
        List<Word> words = Recognizer.words(text);
        return mend(
                text,
                Stream.of(
                                words.stream().filter(word -> word.end() <= start),
                                Stream.of(cursor),
                                words.stream().filter(word -> word.offset() >= end))
                        .flatMap(Function.identity())
                        .toList(),
                cursor);
    }

    private static Mended mend(String text, List<Word> words, @Nullable Word cursor) {
        Mender mender = new Mender(text, words, cursor);
        try {
            for (int at = mender.error(); at != Recognizer.COMPLETE; at = mender.error()) {
                List<String> instead = at == mender.words().indexOf(cursor) ? keywordsAt(mender, at) : List.of();
                if (!instead.isEmpty()) {
                    return new Mended(text, List.of(), null, instead);
                }
                mender.mend(at);
            }
            int at = mender.words().indexOf(cursor);
            return new Mended(text, mender.words(), cursor, at < 0 ? List.of() : keywordsAt(mender, at));
        } catch (StackOverflowError e) {
            return new Mended(text, List.of(), null, List.of());
        }
    }

    private static List<String> keywordsAt(Mender mender, int index) {
        return new Prefix(mender.words().subList(0, index), new Effort()).keywords();
    }

    /** Whether a name is one of those that mending puts in. */
    public static boolean isMadeUp(String name) {
        return name.equals(Prefix.NAME) || name.equals(Word.cursor(0).text());
    }

    public String text() {
        return text;
    }

    /** Where the name at the cursor is in the mended text, unless no name can stand there. */
    public OptionalInt cursor() {
        return cursor < 0 ? OptionalInt.empty() : OptionalInt.of(cursor);
    }

    /** Those that can stand at the cursor. */
    public List<String> keywords() {
        return keywords;
    }

    /** Where the start of a word, or its end, was in the original. A word that was put in has no length there. */
    public int original(int offset, boolean isEnd) {
        Map.Entry<Integer, Word> entry = isEnd ? byOffset.lowerEntry(offset) : byOffset.floorEntry(offset);
        if (entry == null) {
            return 0;
        }
        return isEnd ? entry.getValue().end() : entry.getValue().offset();
    }
}
