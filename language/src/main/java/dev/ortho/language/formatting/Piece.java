package dev.ortho.language.formatting;

import dev.ortho.language.syntax.ParsedFile;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.nodemodel.ILeafNode;

/**
 * A token or a comment.
 *
 * @param rule the grammar's rule that took it, which tells {@code a < b} from {@code Fifo<int>}; empty for a comment
 * @param gap the blanks before it
 */
record Piece(String text, int offset, String rule, String gap) {
    static List<Piece> of(ParsedFile file) {
        List<Piece> pieces = new ArrayList<>();
        String text = file.source().text();
        int end = text.startsWith("\uFEFF") ? 1 : 0;
        int offset = 0;
        for (ILeafNode leaf : file.leaves()) {
            String word = text.substring(offset, offset + leaf.getTotalLength());
            if (!leaf.isHidden() || word.startsWith("/")) {
                String rule = leaf.isHidden()
                        ? ""
                        : GrammarUtil.containingRule(leaf.getGrammarElement()).getName();
                pieces.add(new Piece(word, offset, rule, text.substring(end, offset)));
                end = offset + word.length();
            }
            offset += word.length();
        }
        return pieces;
    }

    int end() {
        return offset + text.length();
    }

    boolean is(String... texts) {
        return List.of(texts).contains(text);
    }

    boolean isOf(String... rules) {
        return List.of(rules).contains(rule);
    }

    boolean isComment() {
        return rule.isEmpty();
    }

    boolean opens() {
        return is("(", "[", "{");
    }

    boolean closes() {
        return is(")", "]", "}");
    }

    /** Whether it is a brace around values, and not around declarations or statements. */
    boolean isOfValues() {
        return isOf("Braces");
    }

    boolean startsLine() {
        return margin().length() < gap.length();
    }

    /** The blanks before it on its own line. */
    String margin() {
        return gap.substring(Math.max(gap.lastIndexOf('\n'), gap.lastIndexOf('\r')) + 1);
    }
}
