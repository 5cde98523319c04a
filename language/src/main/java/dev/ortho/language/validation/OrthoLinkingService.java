package dev.ortho.language.validation;

import com.google.inject.Inject;
import dev.ortho.metamodel.core.Named;
import dev.ortho.metamodel.core.Reference;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.linking.ILinkingService;
import org.eclipse.xtext.nodemodel.INode;

/** Resolves EMF cross-references from the checker's results, since overloads and members depend on types. */
public final class OrthoLinkingService implements ILinkingService {
    private final OrthoValidator validator;

    @Inject
    OrthoLinkingService(OrthoValidator validator) {
        this.validator = validator;
    }

    @Override
    public List<EObject> getLinkedObjects(EObject context, EReference feature, INode node) {
        Named target = validator.analyze(context.eResource()).links().get((Reference) context);
        return target == null ? List.of() : List.of(target);
    }
}
