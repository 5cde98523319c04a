package dev.ortho.language.editing;

import dev.ortho.language.syntax.ParsedFile;
import dev.ortho.metamodel.behavior.IndexVariable;
import dev.ortho.metamodel.behavior.InstanceDefinition;
import dev.ortho.metamodel.core.Declarator;
import dev.ortho.metamodel.core.Definition;
import dev.ortho.metamodel.core.EnumDefinition;
import dev.ortho.metamodel.core.EnumValue;
import dev.ortho.metamodel.core.LabelledStatement;
import dev.ortho.metamodel.core.Model;
import dev.ortho.metamodel.core.Named;
import dev.ortho.metamodel.core.StructDefinition;
import dev.ortho.metamodel.core.Variables;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** How a declaration is shown to the user. */
final class Declarations {
    /** A table's values, or a large struct's fields, are left out beyond this many characters. */
    private static final int LONGEST_CONTENT = 100;

    private Declarations() {}

    static Kind kind(Named declaration) {
        EObject owner = declaration.eContainer();
        if (declaration instanceof Declarator && owner instanceof Variables group) {
            boolean isField = group.eContainer() instanceof Definition;
            return group.isConstant() ? Kind.CONSTANT : isField ? Kind.FIELD : Kind.VARIABLE;
        }
        return switch (declaration.eClass().getName()) {
            case "EnumDefinition" -> Kind.ENUM;
            case "EnumValue" -> Kind.ENUM_VALUE;
            case "StructDefinition" -> Kind.STRUCT;
            case "InterfaceDefinition" -> Kind.INTERFACE;
            case "ProcessDefinition" -> Kind.PROCESS;
            case "MediumDefinition" -> Kind.MEDIUM;
            case "QuantityDefinition" -> Kind.QUANTITY;
            case "BehaviorDefinition", "ArchitectureDefinition", "MappingDefinition" -> Kind.NETLIST;
            case "TypeParameter" -> Kind.TYPE_PARAMETER;
            case "FunctionDefinition" -> owner instanceof Model ? Kind.FUNCTION : Kind.METHOD;
            case "ServiceDefinition", "RequestSignature" -> Kind.SERVICE;
            case "Parameter" -> Kind.PARAMETER;
            case "PortDefinition" -> Kind.PORT;
            case "InstanceDefinition" -> Kind.INSTANCE;
            case "LabelledStatement" -> Kind.LABEL;
            case "PerformanceConstraint" -> Kind.CONSTRAINT;
            default -> Kind.VARIABLE;
        };
    }

    /** As code on one line, without a body. */
    static String spell(Named declaration) {
        String name = declaration.getName();
        if (declaration instanceof Declarator declarator && declarator.eContainer() instanceof Variables group) {
            String head = line(group.getType()) + " " + name;
            if (!group.isConstant()) {
                return head;
            }
            String value = declarator.getInitializer() == null ? "" : " = " + line(declarator.getInitializer());
            return "const " + head + (value.length() > LONGEST_CONTENT ? "" : value);
        } else if (declaration instanceof InstanceDefinition instance) {
            return line(instance.getType()) + " " + name
                    + instance.getDimensions().stream().map(Declarations::line).collect(Collectors.joining());
        } else if (declaration instanceof IndexVariable) {
            return "int " + name;
        } else if (declaration instanceof LabelledStatement) {
            return name + ":";
        } else if (declaration instanceof EnumValue) {
            return ((Named) declaration.eContainer()).getName() + "." + name;
        } else if (declaration instanceof StructDefinition || declaration instanceof EnumDefinition) {
            String whole = line(declaration);
            return whole.length() > LONGEST_CONTENT ? header(declaration) : whole;
        }
        return header(declaration);
    }

    /** The definition that holds it, or the package of a top-level one. */
    static String owner(Named declaration) {
        Definition around = EcoreUtil2.getContainerOfType(declaration.eContainer(), Definition.class);
        return around != null
                ? around.getName()
                : ParsedFile.containing(declaration).packageName();
    }

    /** The text of the doc comment before it, or empty. */
    static String documentation(Named declaration) {
        EObject commented = declaration instanceof Declarator ? declaration.eContainer() : declaration;
        String comment = "";
        for (ILeafNode leaf : NodeModelUtils.getNode(commented).getLeafNodes()) {
            if (!leaf.isHidden()) {
                break;
            } else if (leaf.getText().startsWith("/**") && !leaf.getText().equals("/**/")) {
                comment = leaf.getText().substring("/**".length(), leaf.getLength() - "*/".length());
            }
        }
        return comment.lines()
                .map(line -> line.replaceFirst("^\\s*(\\* ?)?", "").stripTrailing())
                .collect(Collectors.joining("\n"))
                .strip();
    }

    /** A node on one line, without its comments. */
    static String line(EObject node) {
        return words(node, false);
    }

    private static String header(EObject node) {
        return words(node, true);
    }

    private static String words(EObject node, boolean untilBody) {
        StringBuilder line = new StringBuilder();
        boolean spaced = false;
        int depth = 0;
        for (ILeafNode leaf : NodeModelUtils.getNode(node).getLeafNodes()) {
            String word = leaf.getText();
            if (leaf.isHidden()) {
                spaced = !line.isEmpty() && line.charAt(line.length() - 1) != '(';
            } else if (untilBody
                    && depth == 0
                    && (word.equals(";") || (word.equals("{") && node instanceof Definition))) {
                break;
            } else {
                depth += word.equals("(") ? 1 : word.equals(")") ? -1 : 0;
                line.append(spaced && !word.equals(")") ? " " : "").append(word);
                spaced = false;
            }
        }
        return line.toString();
    }
}
