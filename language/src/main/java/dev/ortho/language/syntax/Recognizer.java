package dev.ortho.language.syntax;

import dev.ortho.language.parser.antlr.internal.InternalOrthoLexer;
import dev.ortho.language.parser.antlr.internal.InternalOrthoParser;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;

/** Says how far a list of tokens is the start of a valid file. It builds no tree and does not recover. */
final class Recognizer extends InternalOrthoParser {
    /**
     * A token.
     *
     * @param type the lexer's, or {@link #INVALID} for text that it refused
     * @param added whether it is not in the file, but was put in at the offset
     */
    record Word(int type, String text, int offset, boolean added) {
        static final int INVALID = Token.INVALID_TOKEN_TYPE;

        /** A name that is yet to be typed. Its text tells it from those that mending puts in. */
        static Word cursor(int offset) {
            return new Word(RULE_ID, Prefix.NAME.repeat(2), offset, true);
        }

        Word addedAt(int place) {
            return new Word(type, text, place, true);
        }

        boolean is(String... texts) {
            return List.of(texts).contains(text);
        }

        int end() {
            return added ? offset : offset + text.length();
        }

        /** By how much it changes the number of open brackets. */
        int nesting() {
            return switch (text) {
                case "(", "[", "{" -> 1;
                case ")", "]", "}" -> -1;
                default -> 0;
            };
        }
    }

    /** What {@link #progress} gives for a valid file. */
    static final int COMPLETE = Integer.MAX_VALUE;

    private Recognizer(Words words) {
        super(words);
        // This is the mode in which ANTLR tries a predicate.
        state.backtracking = 1;
    }

    /** The tokens of a text, without blanks and comments. */
    static List<Word> words(String text) {
        List<Word> words = wordsAndComments(text);
        words.removeIf(word -> word.type() == RULE_ML_COMMENT || word.type() == RULE_SL_COMMENT);
        return words;
    }

    static List<Word> wordsAndComments(String text) {
        InternalOrthoLexer lexer = new InternalOrthoLexer(new ANTLRStringStream(text));
        List<Word> words = new ArrayList<>();
        int offset = 0;
        for (Token token = lexer.nextToken(); token.getType() != EOF; token = lexer.nextToken()) {
            int type = token.getType();
            if (type != RULE_WS) {
                words.add(new Word(type, token.getText(), offset, false));
            }
            offset += token.getText().length();
        }
        return words;
    }

    /** The words of the grammar, which the parser lists in quotes. */
    static Stream<String> keywords() {
        return Stream.of(tokenNames).filter(name -> name.matches("'[a-z]+'")).map(name -> name.replace("'", ""));
    }

    /** The index of the first word that no rule can take, which is their number if the text ends too soon. */
    static int progress(List<Word> words) {
        Words stream = new Words(words);
        Recognizer recognizer = new Recognizer(stream);
        try {
            recognizer.entryRuleModel();
        } catch (RecognitionException e) {
            return stream.furthest;
        }
        return recognizer.state.failed ? stream.furthest : COMPLETE;
    }

    /** Remembers the furthest word that the parser looked at, on whichever alternative. */
    private static final class Words extends XtextTokenStream {
        private final List<Word> words;
        private int position;
        private int lastMark;
        private int furthest;

        Words(List<Word> words) {
            this.words = words;
        }

        @Override
        public int LA(int distance) {
            int index = Math.min(position + distance - 1, words.size());
            furthest = Math.max(furthest, index);
            return index == words.size() ? EOF : words.get(index).type();
        }

        @Override
        public Token LT(int distance) {
            return new CommonToken(distance > 0 ? LA(distance) : Word.INVALID);
        }

        @Override
        public void consume() {
            position++;
        }

        @Override
        public int index() {
            return position;
        }

        @Override
        public int mark() {
            lastMark = position;
            return position;
        }

        @Override
        public void seek(int index) {
            position = index;
        }

        @Override
        public void rewind(int marker) {
            position = marker;
        }

        @Override
        public void rewind() {
            position = lastMark;
        }
    }
}
