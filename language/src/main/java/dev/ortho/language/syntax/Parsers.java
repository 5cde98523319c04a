package dev.ortho.language.syntax;

import dev.ortho.language.parser.antlr.OrthoAntlrTokenFileProvider;
import dev.ortho.language.services.OrthoGrammarAccess;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.antlr.runtime.Token;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.parser.IAstFactory;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.parser.antlr.AntlrDatatypeRuleToken;
import org.eclipse.xtext.parser.antlr.AntlrTokenDefProvider;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;
import org.eclipse.xtext.parser.antlr.UnorderedGroupHelper;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;
import org.jspecify.annotations.Nullable;

/** Puts a parser together without Xtext's injector, which takes a third of the start of a small model. */
public final class Parsers {
    private static final String LANGUAGE = "dev.ortho.language.Ortho";
    private static final String GRAMMAR = "/dev/ortho/language/Ortho.xtextbin";

    private Parsers() {}

    /** The packages are those that the grammar refers to. */
    public static IParser create(List<EPackage> metamodel) {
        Grammar grammar = load(metamodel);
        OrthoGrammarAccess access = new OrthoGrammarAccess(new GrammarProvider(LANGUAGE, null) {
            @Override
            public Grammar getGrammar(Object requestor) {
                return grammar;
            }
        });
        AntlrTokenDefProvider tokens = new AntlrTokenDefProvider();
        tokens.setAntlrTokenFileProvider(new OrthoAntlrTokenFileProvider());
        UnorderedGroupHelper.Collector groups = new UnorderedGroupHelper.Collector(access);

        BoundedParser parser = new BoundedParser();
        parser.setGrammarAccess(access);
        parser.setTokenDefProvider(tokens);
        parser.setElementFactory(new TreeFactory());
        parser.setSyntaxErrorProvider(new SyntaxErrorMessageProvider());
        parser.setUnorderedGroupHelper(() -> new UnorderedGroupHelper(groups));
        return parser;
    }

    private static Grammar load(List<EPackage> metamodel) {
        ResourceSet resources = new ResourceSetImpl();
        Stream.concat(Stream.of(EcorePackage.eINSTANCE, XtextPackage.eINSTANCE), metamodel.stream())
                .forEach(known -> resources.getPackageRegistry().put(known.getNsURI(), known));
        Resource resource =
                new BinaryGrammarResourceFactoryImpl().createResource(URI.createURI("classpath:" + GRAMMAR));
        resources.getResources().add(resource);
        try (InputStream in = Parsers.class.getResourceAsStream(GRAMMAR)) {
            resource.load(Objects.requireNonNull(in, GRAMMAR), Map.of());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return (Grammar) resource.getContents().get(0);
    }

    /** Every word goes into the tree as it is written, since the checker works out what literals mean. */
    private static final class TreeFactory implements IAstFactory {
        @Override
        public EObject create(EClassifier type) {
            return EcoreUtil.create((EClass) type);
        }

        @Override
        public void set(EObject owner, String feature, Object value, String rule, INode node) {
            owner.eSet(owner.eClass().getEStructuralFeature(feature), plain(value));
        }

        @Override
        @SuppressWarnings("unchecked") // The grammar adds only to lists, and only what they hold.
        public void add(EObject owner, String feature, @Nullable Object value, String rule, INode node) {
            if (value != null) {
                ((InternalEList<Object>) owner.eGet(owner.eClass().getEStructuralFeature(feature)))
                        .addUnique(plain(value));
            }
        }

        private static Object plain(Object value) {
            if (value instanceof AntlrDatatypeRuleToken words) {
                return words.getText();
            }
            return value instanceof Token word ? word.getText() : value;
        }
    }
}
