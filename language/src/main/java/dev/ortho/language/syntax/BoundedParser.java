package dev.ortho.language.syntax;

import com.google.common.base.Throwables;
import dev.ortho.language.parser.antlr.OrthoParser;
import dev.ortho.metamodel.core.CoreFactory;
import java.util.OptionalInt;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.ParseException;
import org.eclipse.xtext.parser.ParseResult;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;
import org.jspecify.annotations.Nullable;

/** Refuses a file that nests too deeply, so that every later pass may recurse over the tree. */
public final class BoundedParser extends OrthoParser {
    /** Each block, parenthesis, {@code else if} and operator of a chain is a level. */
    static final int MAX_DEPTH = 1000;

    /** An empty model in the place of one that passes the limit at this offset. */
    static final class TooDeep extends ParseResult {
        private final int offset;

        TooDeep(ICompositeNode root, int offset) {
            super(CoreFactory.eINSTANCE.createModel(), root, true);
            this.offset = offset;
        }

        int offset() {
            return offset;
        }
    }

    /** Counts open brackets as the lexer finds them, which is before any rule is entered. */
    private static final class BracketCounter implements TokenSource {
        private final TokenSource lexer;
        private int depth;
        private int excessAt = -1;

        BracketCounter(TokenSource lexer) {
            this.lexer = lexer;
        }

        @Override
        public Token nextToken() {
            Token token = lexer.nextToken();
            if (token instanceof CommonToken mark
                    && mark.getType() != Token.EOF
                    && mark.getStartIndex() == mark.getStopIndex()) {
                switch (mark.getText()) {
                    case "(", "[", "{" -> depth++;
                    case ")", "]", "}" -> depth = Math.max(0, depth - 1);
                    default -> {}
                }
                if (depth > MAX_DEPTH) {
                    excessAt = mark.getStartIndex();
                    throw new ParseException("too many open brackets");
                }
            }
            return token;
        }

        @Override
        public String getSourceName() {
            return lexer.getSourceName();
        }
    }

    private @Nullable BracketCounter brackets;
    private @Nullable XtextTokenStream tokens;

    @Override
    protected XtextTokenStream createTokenStream(TokenSource source) {
        brackets = new BracketCounter(source);
        tokens = super.createTokenStream(brackets);
        return tokens;
    }

    @Override
    protected IParseResult doParse(String rule, CharStream text, NodeModelBuilder builder, int lookAhead) {
        int offset;
        try {
            IParseResult result = super.doParse(rule, text, builder, lookAhead);
            if (result.getRootASTElement() == null) {
                return new ParseResult(
                        CoreFactory.eINSTANCE.createModel(), result.getRootNode(), result.hasSyntaxErrors());
            }
            EObject deep = firstBelow(result.getRootASTElement(), MAX_DEPTH);
            if (deep == null) {
                return result;
            }
            offset = NodeModelUtils.getNode(deep).getOffset();
        } catch (ParseException | StackOverflowError e) {
            offset = whereTooDeep(e).orElseThrow(() -> new IllegalStateException(e));
        } finally {
            brackets = null;
            tokens = null;
        }
        return new TooDeep(new NodeModelBuilder().newRootNode(text.substring(0, text.size() - 1)), offset);
    }

    /** Nesting without brackets, as in a long row of minus signs, shows only when the stack runs out. */
    private OptionalInt whereTooDeep(Throwable failure) {
        if (brackets != null && brackets.excessAt >= 0) {
            return OptionalInt.of(brackets.excessAt);
        } else if (Throwables.getRootCause(failure) instanceof StackOverflowError) {
            return OptionalInt.of(
                    tokens != null && tokens.LT(-1) instanceof CommonToken token ? token.getStartIndex() : 0);
        }
        return OptionalInt.empty();
    }

    /** An edit always gives a new tree, which is how a cached analysis knows that it is stale. */
    @Override
    protected boolean isReparseSupported() {
        return false;
    }

    private static @Nullable EObject firstBelow(EObject node, int levels) {
        if (levels == 0) {
            return node;
        }
        for (EObject child : node.eContents()) {
            EObject found = firstBelow(child, levels - 1);
            if (found != null) {
                return found;
            }
        }
        return null;
    }
}
