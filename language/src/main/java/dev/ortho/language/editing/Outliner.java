package dev.ortho.language.editing;

import dev.ortho.language.scoping.Wording;
import dev.ortho.metamodel.behavior.IndexVariable;
import dev.ortho.metamodel.behavior.InstanceDefinition;
import dev.ortho.metamodel.constraints.PerformanceConstraint;
import dev.ortho.metamodel.core.Definition;
import dev.ortho.metamodel.core.Expression;
import dev.ortho.metamodel.core.Formal;
import dev.ortho.metamodel.core.FunctionDefinition;
import dev.ortho.metamodel.core.LabelledStatement;
import dev.ortho.metamodel.core.Named;
import dev.ortho.metamodel.core.TypeParameter;
import dev.ortho.metamodel.core.Variables;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;

/** The declarations of one file as a tree, down to ports, members, labels and instances. */
final class Outliner {
    private final Document document;

    Outliner(Document document) {
        this.document = document;
    }

    List<OutlineEntry> entries() {
        return inside(document.tree().model(), false);
    }

    private List<OutlineEntry> inside(EObject parent, boolean inFunction) {
        List<OutlineEntry> entries = new ArrayList<>();
        for (EObject node : parent.eContents()) {
            if (node instanceof Expression) {
                continue;
            }
            List<OutlineEntry> children = inside(node, inFunction || node instanceof FunctionDefinition);
            if (node instanceof Named named && isListed(named, inFunction)) {
                boolean isAlone = node.eContainer() instanceof Variables group
                        && group.getDeclarators().size() == 1;
                entries.add(new OutlineEntry(
                        named.getName(),
                        Declarations.kind(named),
                        detail(named),
                        document.range(isAlone ? node.eContainer() : node),
                        document.nameRange(named),
                        children));
            } else {
                entries.addAll(children);
            }
        }
        entries.sort(Comparator.comparing(entry -> entry.range().start()));
        return List.copyOf(entries);
    }

    private boolean isListed(Named named, boolean inFunction) {
        return named.getName() != null
                && (inFunction
                        ? named instanceof LabelledStatement
                        : !(named instanceof TypeParameter || named instanceof IndexVariable))
                && !document.nameRange(named).isEmpty();
    }

    private static String detail(Named named) {
        if (named instanceof FunctionDefinition function) {
            return function.getParameters().stream()
                            .map(parameter -> Declarations.line(parameter.getType()))
                            .collect(Collectors.joining(", ", "(", ")"))
                    + (function.getResult() == null ? "" : " : " + Declarations.line(function.getResult()));
        } else if (named instanceof Formal formal) {
            return Declarations.line(formal.getType());
        } else if (named instanceof InstanceDefinition instance) {
            return Declarations.line(instance.getType())
                    + "[]".repeat(instance.getDimensions().size());
        } else if (named.eContainer() instanceof Variables group) {
            return Declarations.line(group.getType());
        } else if (named instanceof PerformanceConstraint constraint) {
            return constraint.getKind();
        }
        return named instanceof Definition ? Wording.kind(named) : "";
    }
}
