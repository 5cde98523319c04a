package dev.ortho.language.checking;

import dev.ortho.language.syntax.Nodes;
import dev.ortho.language.syntax.Rejection;
import dev.ortho.metamodel.quantities.QuantityDefinition;
import org.eclipse.emf.ecore.EObject;

/** The constructs that are parsed but not checked: events, mapping and quantities. */
final class NotYetSupported {
    private NotYetSupported() {}

    static Rejection reject(EObject construct) {
        String keyword = construct instanceof QuantityDefinition
                ? "quantity"
                : Nodes.text(construct).split("\\W", 2)[0];
        return Rejection.at(Nodes.keywordLocation(construct), "'" + keyword + "' is not supported yet");
    }
}
