package dev.ortho.language.syntax;

import com.google.common.base.Throwables;
import dev.ortho.ir.Limit;
import dev.ortho.language.parser.antlr.OrthoParser;
import dev.ortho.language.parser.antlr.internal.InternalOrthoLexer;
import dev.ortho.metamodel.core.CoreFactory;
import java.util.OptionalInt;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.ParseException;
import org.eclipse.xtext.parser.ParseResult;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;
import org.jspecify.annotations.Nullable;

/** Refuses a file that nests too deeply, so that every later pass may recurse over the tree, or that is too long. */
public final class BoundedParser extends OrthoParser {
    static final String TOO_DEEP =
            "this is nested more than " + Limit.NESTING + " levels deep; move parts of it into variables or functions";

    private static final int MAX_DEPTH = Limit.NESTING.most();

    /** An empty model in the place of one that passes a limit at this offset. */
    static final class Refused extends ParseResult {
        final int offset;
        final String reason;

        Refused(CharStream text, int offset, String reason) {
            super(
                    CoreFactory.eINSTANCE.createModel(),
                    new NodeModelBuilder().newRootNode(text.substring(0, text.size() - 1)),
                    true);
            this.offset = offset;
            this.reason = reason;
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
    protected TokenSource createLexer(CharStream text) {
        return new InternalOrthoLexer(text);
    }

    @Override
    protected NodeModelBuilder createNodeModelBuilder() {
        return new NodeModelBuilder();
    }

    @Override
    protected XtextTokenStream createTokenStream(TokenSource source) {
        brackets = new BracketCounter(source);
        tokens = super.createTokenStream(brackets);
        return tokens;
    }

    @Override
    protected IParseResult doParse(String rule, CharStream text, NodeModelBuilder builder, int lookAhead) {
        Refused tooLong = measure(text);
        if (tooLong != null) {
            return tooLong;
        }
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
        return new Refused(text, offset, TOO_DEEP);
    }

    /** Keeps no token, so that a file which is too long is refused in the memory that its text takes. */
    private @Nullable Refused measure(CharStream text) {
        int start = text.mark();
        TokenSource lexer = createLexer(text);
        int count = 0;
        for (Token next = lexer.nextToken(); next.getType() != Token.EOF; next = lexer.nextToken()) {
            CommonToken token = (CommonToken) next;
            if (token.getType() != InternalOrthoLexer.RULE_WS && ++count > Limit.TOKENS.most()) {
                return new Refused(
                        text,
                        token.getStartIndex(),
                        "a file may have " + Limit.TOKENS + " words and marks, and this one goes past that here;"
                                + " divide it, or read its data from a file in the run");
            } else if (token.getType() == InternalOrthoLexer.RULE_ID
                    && token.getStopIndex() - token.getStartIndex() >= Limit.NAME_LENGTH.most()) {
                return new Refused(
                        text, token.getStartIndex(), "a name may have " + Limit.NAME_LENGTH + " characters at most");
            }
        }
        text.rewind(start);
        return null;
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
