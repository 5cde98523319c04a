package dev.ortho.language.syntax;

/** Counts the words that trials parse, which bounds the time that garbage takes, at the same point on every machine. */
final class Effort {
    private static final long WORDS = 600_000;

    private long spent;

    void spend(int words) {
        spent += words;
    }

    boolean isExhausted() {
        return spent > WORDS;
    }
}
