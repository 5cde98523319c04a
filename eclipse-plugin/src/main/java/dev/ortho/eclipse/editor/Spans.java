package dev.ortho.eclipse.editor;

import dev.ortho.language.editing.Kind;
import dev.ortho.language.editing.Lines;
import dev.ortho.language.editing.Token;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;

/** The tokens of a text by their offsets, in order. */
record Spans(List<Span> all) {
    static final Spans NONE = new Spans(List.of());

    record Span(int start, int end, Kind kind) {
        boolean isLexical() {
            return switch (kind) {
                case KEYWORD, COMMENT, DOC_COMMENT, STRING, NUMBER -> true;
                default -> false;
            };
        }
    }

    static Spans of(String text, List<Token> tokens) {
        Lines lines = new Lines(text);
        return new Spans(tokens.stream()
                .map(token -> new Span(
                        lines.offset(token.range().start()),
                        lines.offset(token.range().end()),
                        token.kind()))
                .filter(span -> span.start < span.end)
                .toList());
    }

    /** After a replacement. A span grows by what is typed inside it or at its end. */
    Spans moved(int offset, int removed, int inserted) {
        List<Span> result = new ArrayList<>(all.size());
        int shift = inserted - removed;
        for (Span span : all) {
            if (span.start >= offset + removed) {
                result.add(new Span(span.start + shift, span.end + shift, span.kind));
            } else if (span.end < offset) {
                result.add(span);
            } else if (span.start < offset) {
                boolean grows = span.end > offset + removed || (span.end == offset && shift == 1);
                result.add(new Span(span.start, grows ? span.end + shift : offset, span.kind));
            }
        }
        return new Spans(result);
    }

    /** These, and in their gaps what only a check can tell: the names, and the keywords that are not reserved. */
    Spans withNamesOf(Spans older) {
        Stream<Span> kept = older.all.stream()
                .filter(span -> !span.isLexical() || span.kind == Kind.KEYWORD)
                .filter(span -> within(span.start, span.end).isEmpty());
        return new Spans(Stream.concat(all.stream(), kept)
                .sorted(Comparator.comparingInt(Span::start))
                .toList());
    }

    /** Those that overlap a stretch. */
    List<Span> within(int from, int to) {
        int found =
                Collections.binarySearch(all, new Span(from, from, Kind.KEYWORD), Comparator.comparingInt(Span::end));
        int first = found >= 0 ? found + 1 : -found - 1;
        int last = first;
        while (last < all.size() && all.get(last).start < to) {
            last++;
        }
        return all.subList(first, last);
    }

    /** The stretch outside which both are the same. */
    Optional<IRegion> difference(Spans other) {
        int shorter = Math.min(all.size(), other.all.size());
        int head = 0;
        while (head < shorter && all.get(head).equals(other.all.get(head))) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter
                && all.get(all.size() - 1 - tail).equals(other.all.get(other.all.size() - 1 - tail))) {
            tail++;
        }
        List<Span> changed = new ArrayList<>(all.subList(head, all.size() - tail));
        changed.addAll(other.all.subList(head, other.all.size() - tail));
        int end = changed.stream().mapToInt(Span::end).max().orElse(0);
        return changed.stream().map(Span::start).min(Integer::compare).map(start -> new Region(start, end - start));
    }
}
