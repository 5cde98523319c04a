package dev.ortho.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.inject.Injector;
import dev.ortho.ir.Diagnostic;
import dev.ortho.language.syntax.Nodes;
import dev.ortho.metamodel.core.Named;
import dev.ortho.metamodel.core.Reference;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.EObjectAtOffsetHelper;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.Issue;
import org.junit.jupiter.api.Test;

/** The language as an Xtext tool sees it: resources, cross-references and issues. */
class EditorServicesTest {
    private static final Injector INJECTOR = new OrthoStandaloneSetup().createInjectorAndDoEMFRegistration();

    private static final String PARTS = """
            package parts;
            enum Mode { ON }
            struct Box<T> { T value; }
            int twice(int x) { return 2 * x; }
            long twice(long x) { return 2 * x; }
            interface Sink { update void put(Box<long> box); }
            medium Bin implements Sink { update void put(Box<long> box) {} }
            """;
    private static final String MODEL = """
            import parts.*;
            import parts.Bin;
            process Source(port Sink out, Mode mode = Mode.ON) {
              long next = 0;
              void thread() {
                loop: while (true) await (true; out.Sink; ) {
                  switch (mode) { case ON: break loop; }
                  out.put(Box(value = twice(this.next)));
                }
              }
            }
            behavior Main { Bin bin[1]; for (i : 1) Source source(out = bin[i]); }
            """;

    private final XtextResourceSet set = INJECTOR.getInstance(XtextResourceSet.class);

    private XtextResource open(String name, String text) throws IOException {
        XtextResource resource = (XtextResource) set.createResource(URI.createURI(name));
        resource.load(new LazyStringInputStream(text), Map.of());
        return resource;
    }

    private static List<Issue> issues(XtextResource resource) {
        return resource.getResourceServiceProvider()
                .getResourceValidator()
                .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl);
    }

    @Test
    void everyNameIsACrossReferenceToItsDeclaration() throws IOException {
        for (XtextResource resource : List.of(open("parts.ortho", PARTS), open("model.ortho", MODEL))) {
            List<Reference> references =
                    EcoreUtil2.getAllContentsOfType(resource.getContents().get(0), Reference.class);
            assertFalse(references.isEmpty());
            for (Reference reference : references) {
                assertEquals(
                        NodeModelUtils.getTokenText(NodeModelUtils.getNode(reference)),
                        reference.getTarget().getName());
            }
        }
    }

    @Test
    void aCallLeadsToTheOverloadThatItMeans() throws IOException {
        open("parts.ortho", PARTS);
        XtextResource model = open("model.ortho", MODEL);
        EObject target =
                INJECTOR.getInstance(EObjectAtOffsetHelper.class).resolveElementAt(model, MODEL.indexOf("twice") + 1);
        assertEquals("parts.ortho:5:6", Nodes.nameLocation((Named) target).toString());
    }

    @Test
    void issuesAreTheCommandLinesAndFollowEditsInOtherFiles() throws IOException {
        XtextResource parts = open("parts.ortho", PARTS);
        XtextResource model = open("model.ortho", MODEL);
        assertEquals(List.of(), issues(model));

        parts.update(PARTS.indexOf("value"), "value".length(), "values");

        Diagnostic expected = Models.check(MODEL, PARTS.replace("value", "values"))
                .diagnostics()
                .get(0);
        assertEquals(
                List.of(List.of(
                        expected.message(), expected.location().line(), MODEL.indexOf("value"), "value".length())),
                issues(model).stream()
                        .map(issue -> List.of(
                                issue.getMessage(), issue.getLineNumber(), issue.getOffset(), issue.getLength()))
                        .toList());
        assertEquals(List.of(), issues(parts));
    }
}
