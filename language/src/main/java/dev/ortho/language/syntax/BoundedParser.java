package dev.ortho.language.syntax;

import dev.ortho.language.parser.antlr.OrthoParser;
import dev.ortho.metamodel.core.CoreFactory;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.TokenSource;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParseResult;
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

    private @Nullable XtextTokenStream tokens;

    @Override
    protected XtextTokenStream createTokenStream(TokenSource source) {
        tokens = super.createTokenStream(source);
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
        } catch (StackOverflowError e) {
            offset = tokens != null && tokens.LT(-1) instanceof CommonToken token ? token.getStartIndex() : 0;
        } finally {
            tokens = null;
        }
        return new TooDeep(new NodeModelBuilder().newRootNode(text.substring(0, text.size() - 1)), offset);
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
