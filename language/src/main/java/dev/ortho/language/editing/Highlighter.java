package dev.ortho.language.editing;

import dev.ortho.language.syntax.Lexeme;
import dev.ortho.metamodel.core.NumberLiteral;
import dev.ortho.metamodel.quantities.RequestSignature;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.jspecify.annotations.Nullable;

/** Tells what each word of a file is, so that an editor can colour it. */
public final class Highlighter {
    private static final Set<String> UNITS = Set.of("ps", "ns", "us", "ms", "s");
    private static final Set<String> NAME_RULES = Set.of("Name", "TypeName", "MemberName", "Unit");

    private Highlighter() {}

    /**
     * Keywords, comments and literals, which need no parsing. A contextual word counts as a keyword if another word
     * follows it, as none follows a variable.
     */
    public static List<Token> lexical(String text) {
        Lines lines = new Lines(text);
        List<Lexeme> words = Lexeme.split(text);
        List<Token> tokens = new ArrayList<>();
        for (int i = 0; i < words.size(); i++) {
            Lexeme word = words.get(i);
            Kind kind = switch (word.category()) {
                case RESERVED -> Kind.KEYWORD;
                case NUMBER -> Kind.NUMBER;
                case QUOTED -> Kind.STRING;
                case COMMENT -> word.isDocComment() ? Kind.DOC_COMMENT : Kind.COMMENT;
                case STRAY -> word.text().startsWith("/*") ? Kind.COMMENT : isQuote(word) ? Kind.STRING : null;
                case CONTEXTUAL -> contextual(words, i);
                case NAME, MARK -> null;
            };
            if (kind != null) {
                lines.byLine(word.offset(), word.end()).forEach(range -> tokens.add(new Token(range, kind, false)));
            }
        }
        return tokens;
    }

    static List<Token> tokens(Document document, Links links) {
        Map<Position, Token> tokens = new TreeMap<>();
        Consumer<Token> put = token -> tokens.put(token.range().start(), token);
        lexical(document.source().text()).forEach(put);
        for (ILeafNode leaf : document.tree().leaves()) {
            if (!leaf.isHidden() && Character.isLetter(leaf.getText().charAt(0))) {
                Range range = document.range(leaf.getOffset(), leaf.getEndOffset());
                if (!range.isEmpty() && isKeyword(leaf)) {
                    put.accept(new Token(range, Kind.KEYWORD, false));
                } else if (!range.isEmpty() && !(leaf.getSemanticElement() instanceof NumberLiteral)) {
                    tokens.remove(range.start());
                }
            }
        }
        for (Document.Occurrence name : document.occurrences()) {
            links.target(name)
                    .filter(target -> !(target instanceof RequestSignature))
                    .map(target -> new Token(name.range(), Declarations.kind(target), target.equals(name.node())))
                    .ifPresent(put);
        }
        return List.copyOf(tokens.values());
    }

    private static boolean isKeyword(ILeafNode leaf) {
        return leaf.getGrammarElement() instanceof Keyword keyword
                && !NAME_RULES.contains(GrammarUtil.containingRule(keyword).getName());
    }

    private static boolean isQuote(Lexeme word) {
        return word.text().startsWith("\"") || word.text().startsWith("'");
    }

    private static @Nullable Kind contextual(List<Lexeme> words, int index) {
        if (UNITS.contains(words.get(index).text())) {
            return index > 0 && words.get(index - 1).category() == Lexeme.Category.NUMBER ? Kind.NUMBER : null;
        }
        boolean isMember = index > 0 && words.get(index - 1).is(".");
        return !isMember && index + 1 < words.size() && words.get(index + 1).isWord() ? Kind.KEYWORD : null;
    }
}
