package dev.ortho.language.formatting;

import dev.ortho.language.syntax.ParsedFile;
import dev.ortho.metamodel.behavior.AwaitBranch;
import dev.ortho.metamodel.behavior.NetlistBlock;
import dev.ortho.metamodel.core.Block;
import dev.ortho.metamodel.core.Element;
import dev.ortho.metamodel.core.EnumValue;
import dev.ortho.metamodel.core.ForStatement;
import dev.ortho.metamodel.core.Import;
import dev.ortho.metamodel.core.NetlistElement;
import dev.ortho.metamodel.core.Statement;
import dev.ortho.metamodel.core.SwitchCase;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;

/** What the layout needs to know of the syntax tree, by the offsets of pieces. */
final class Structure {
    /** The end of each thing that could begin a line: a declaration, a statement, a case, a branch. */
    private final Map<Integer, Integer> itemEnds = new HashMap<>();

    /** Blocks that are not the body of something, and so have no line to join. */
    private final Set<Integer> freeBlocks = new HashSet<>();

    /** The brackets of the pairs that span several lines. */
    private final Set<Integer> tallBrackets = new HashSet<>();

    Structure(ParsedFile file, List<Piece> pieces) {
        file.model().eAllContents().forEachRemaining(this::note);
        Deque<Piece> open = new ArrayDeque<>();
        int lastBreak = -1;
        for (Piece piece : pieces) {
            if (piece.startsLine() || piece.text().lines().count() > 1) {
                lastBreak = piece.offset();
            }
            if (piece.opens()) {
                open.push(piece);
            } else if (piece.closes()) {
                int opener = open.pop().offset();
                if (lastBreak > opener) {
                    tallBrackets.addAll(List.of(opener, piece.offset()));
                }
            }
        }
    }

    @Nullable
    Integer itemEnd(Piece first) {
        return itemEnds.get(first.offset());
    }

    boolean isTall(Piece bracket) {
        return tallBrackets.contains(bracket.offset());
    }

    /** Whether a piece is the brace that opens the body of a declaration or a statement. */
    boolean opensBody(Piece piece) {
        return piece.is("{") && !piece.isOfValues() && !freeBlocks.contains(piece.offset());
    }

    private void note(EObject node) {
        boolean isBlock = node instanceof Block || node instanceof NetlistBlock;
        boolean isItem = isBlock ? isFree(node) : isItem(node);
        if (isItem) {
            INode text = NodeModelUtils.getNode(node);
            int start = text.getOffset();

            itemEnds.put(start, text.getEndOffset());
            if (isBlock) {
                freeBlocks.add(start);
            }
        }
    }

    private static boolean isFree(EObject block) {
        return block.eContainer() instanceof SwitchCase branch
                ? branch.getStatements().size() > 1
                : block.eContainingFeature().isMany();
    }

    private static boolean isItem(EObject node) {
        if (node.eContainer() instanceof ForStatement loop && node.equals(loop.getVariables())) {
            return false;
        } else if (node instanceof AwaitBranch) {
            // The one branch of an await without braces is a part of its header.
            return NodeModelUtils.getNode(node).getEndOffset()
                    < NodeModelUtils.getNode(node.eContainer()).getEndOffset();
        }
        return node instanceof Element
                || node instanceof Import
                || node instanceof EnumValue
                || node instanceof Statement
                || node instanceof SwitchCase
                || node instanceof NetlistElement;
    }
}
