package dev.ortho.language.syntax;

import dev.ortho.ir.Location;
import dev.ortho.metamodel.core.CorePackage;
import dev.ortho.metamodel.core.Named;
import dev.ortho.metamodel.core.Reference;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.ITextRegion;

/** Where the nodes of a syntax tree are, and how they are spelt. */
public final class Nodes {
    private Nodes() {}

    public static Location location(EObject node) {
        return locate(node, NodeModelUtils.getNode(node));
    }

    /**
     * For a method reference. One to {@link Named} itself would link that interface while the launcher archives the
     * classes, and Java 17 then leaves out all of the metamodel, which slows every start.
     */
    public static String declaredName(Named declaration) {
        return declaration.getName();
    }

    /** The name in a declaration. */
    public static Location nameLocation(Named named) {
        return featureLocation(named, CorePackage.Literals.NAMED__NAME);
    }

    /** The text that gave a feature its value. */
    public static Location featureLocation(EObject node, EStructuralFeature feature) {
        return locate(node, NodeModelUtils.findNodesForFeature(node, feature).get(0));
    }

    /** The first word, which stands for a whole statement in a message. */
    public static Location keywordLocation(EObject node) {
        for (ILeafNode leaf : NodeModelUtils.getNode(node).getLeafNodes()) {
            if (!leaf.isHidden()) {
                return locate(node, leaf);
            }
        }
        return location(node);
    }

    /** The last token, such as the closing brace of a block. */
    public static Location endLocation(EObject node) {
        return ParsedFile.containing(node).locate(NodeModelUtils.getNode(node).getEndOffset() - 1, 1);
    }

    /** Whether one node starts before another of the same file. */
    public static boolean precedes(EObject first, EObject second) {
        return NodeModelUtils.getNode(first).getOffset()
                < NodeModelUtils.getNode(second).getOffset();
    }

    /** The name as written. Unlike {@link Reference#getTarget}, this does not ask the linker. */
    public static String name(Reference reference) {
        ITextRegion region = NodeModelUtils.getNode(reference).getTextRegion();
        return ParsedFile.containing(reference)
                .source()
                .text()
                .substring(region.getOffset(), region.getOffset() + region.getLength());
    }

    /** The text on one line, without comments. */
    public static String text(EObject node) {
        return NodeModelUtils.getTokenText(NodeModelUtils.getNode(node));
    }

    private static Location locate(EObject owner, INode node) {
        ITextRegion region = node.getTextRegion();
        return ParsedFile.containing(owner).locate(region.getOffset(), region.getLength());
    }
}
