package dev.ortho.language.reference;

import dev.ortho.language.syntax.ParsedFile;
import dev.ortho.metamodel.architecture.ServiceDefinition;
import dev.ortho.metamodel.behavior.ComponentDefinition;
import dev.ortho.metamodel.behavior.InstanceDefinition;
import dev.ortho.metamodel.behavior.InterfaceDefinition;
import dev.ortho.metamodel.behavior.NetlistDefinition;
import dev.ortho.metamodel.core.EnumDefinition;
import dev.ortho.metamodel.core.FunctionDefinition;
import dev.ortho.metamodel.core.Modifier;
import dev.ortho.metamodel.core.Named;
import dev.ortho.metamodel.core.StructDefinition;
import dev.ortho.metamodel.core.Variables;
import dev.ortho.metamodel.quantities.RequestSignature;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/**
 * Declarations that share a doc comment: the one that it precedes, and those that follow with no blank line between.
 *
 * @param members what a user of an interface or a component can name
 */
record Topic(List<String> names, List<String> signatures, String comment, List<Topic> members) {
    /** A constant that is spelt longer than this, such as a table, is shown without its value. */
    private static final int LONGEST_CONSTANT = 100;

    /** Those of a file's declarations that other packages can see. */
    static List<Topic> of(ParsedFile file) {
        return group(file.model().getElements().stream()
                .filter(element -> !element.isPackagePrivate())
                .toList());
    }

    private static List<Topic> group(List<? extends EObject> declarations) {
        List<Topic> topics = new ArrayList<>();
        int previousLine = -1;
        for (EObject declaration : declarations) {
            INode node = NodeModelUtils.getNode(declaration);
            Topic topic = new Topic(
                    names(declaration), List.of(signature(declaration)), comment(node), group(members(declaration)));
            if (topic.comment.isEmpty() && topic.members.isEmpty() && node.getStartLine() == previousLine + 1) {
                topic = topics.remove(topics.size() - 1).followedBy(topic);
            }
            topics.add(topic);
            previousLine = topic.members.isEmpty() ? node.getEndLine() : -1;
        }
        return topics;
    }

    private Topic followedBy(Topic next) {
        return new Topic(
                Stream.concat(names.stream(), next.names.stream()).distinct().toList(),
                Stream.concat(signatures.stream(), next.signatures.stream()).toList(),
                comment,
                members);
    }

    private static List<String> names(EObject declaration) {
        if (declaration instanceof Variables variables) {
            return variables.getDeclarators().stream().map(Named::getName).toList();
        }
        return List.of(((Named) declaration).getName());
    }

    private static List<? extends EObject> members(EObject declaration) {
        if (declaration instanceof InterfaceDefinition definition) {
            return definition.getFunctions();
        } else if (declaration instanceof StructDefinition struct) {
            return struct.getFields();
        } else if (declaration instanceof EnumDefinition enumeration) {
            return enumeration.getValues();
        } else if (declaration instanceof ComponentDefinition component) {
            return component.getMembers().stream()
                    .filter(member -> member instanceof ServiceDefinition
                            || member instanceof RequestSignature
                            || (member instanceof FunctionDefinition method && method.getModifier() != Modifier.PLAIN))
                    .toList();
        } else if (declaration instanceof NetlistDefinition netlist) {
            return netlist.getElements().stream()
                    .filter(InstanceDefinition.class::isInstance)
                    .toList();
        }
        return List.of();
    }

    /** The text on one line, up to the body, or to the arguments of an instance. */
    private static String signature(EObject declaration) {
        String whole = NodeModelUtils.getTokenText(NodeModelUtils.getNode(declaration));
        if (declaration instanceof Variables) {
            return whole.length() > LONGEST_CONSTANT ? whole.replaceFirst(" ?=.*", "") : whole.replaceFirst(";$", "");
        }
        StringBuilder text = new StringBuilder();
        int depth = 0;
        for (ILeafNode leaf : NodeModelUtils.getNode(declaration).getLeafNodes()) {
            String token = leaf.isHidden() ? " " : leaf.getText();
            boolean arguments = declaration instanceof InstanceDefinition && token.equals("(");
            if (depth == 0 && (arguments || Set.of("{", ";", "=").contains(token))) {
                break;
            }
            depth += token.equals("(") || token.equals("[") ? 1 : token.equals(")") || token.equals("]") ? -1 : 0;
            if (!token.equals(" ") || (!text.isEmpty() && " (".indexOf(text.charAt(text.length() - 1)) < 0)) {
                text.append(token);
            }
        }
        return text.toString().strip().replaceFirst("^native ", "");
    }

    /** The last comment before the first token, if it is a doc comment. */
    private static String comment(INode node) {
        String comment = "";
        for (ILeafNode leaf : node.getLeafNodes()) {
            if (!leaf.isHidden()) {
                break;
            } else if (!leaf.getText().isBlank()) {
                comment = leaf.getText();
            }
        }
        return comment.startsWith("/**") && comment.length() > 4
                ? comment.substring(3, comment.length() - 2)
                        .replaceAll("(?m)^[ \t]*\\* ?", "")
                        .strip()
                : "";
    }
}
