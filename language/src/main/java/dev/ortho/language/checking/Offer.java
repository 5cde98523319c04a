package dev.ortho.language.checking;

import dev.ortho.metamodel.core.Named;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What may stand in the place of a name.
 *
 * @param near the names that are not top-level, best first
 * @param topLevel says which top-level declarations fit
 * @param keywords says which keywords make sense, of those that the grammar takes
 */
public record Offer(List<Candidate> near, Predicate<Named> topLevel, Predicate<String> keywords) {
    Offer(List<Candidate> near, Predicate<Named> topLevel) {
        this(near, topLevel, word -> true);
    }

    static Offer only(Stream<Candidate> near) {
        return new Offer(near.toList(), named -> false, word -> false);
    }

    Offer and(Stream<Candidate> more) {
        return new Offer(Stream.concat(near.stream(), more).toList(), topLevel, keywords);
    }

    Offer after(Stream<Candidate> better) {
        return new Offer(Stream.concat(better, near.stream()).toList(), topLevel, keywords);
    }

    Offer withKeywords(Predicate<String> wanted) {
        return new Offer(near, topLevel, wanted);
    }
}
