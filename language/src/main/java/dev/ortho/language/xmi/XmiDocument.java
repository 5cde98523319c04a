package dev.ortho.language.xmi;

import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.Location;
import dev.ortho.ir.SourceFile;
import dev.ortho.ir.Spelling;
import dev.ortho.language.syntax.ParsedFile;
import dev.ortho.metamodel.core.ModelSet;
import java.io.IOException;
import java.io.StringReader;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.xmi.ClassNotFoundException;
import org.eclipse.emf.ecore.xmi.FeatureNotFoundException;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.UnresolvedReferenceException;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.eclipse.emf.ecore.xmi.impl.XMIHelperImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/** The objects of an XMI file, and the tag that each came from. Reading it opens no other file or address. */
final class XmiDocument {
    /** A little more than source text may nest, so that both get the parser's message at its limit. */
    private static final int MOST_DEPTH = 1010;

    private static final String NAMESPACES = "https://ortho.dev/metamodel/";

    private final SourceFile file;
    private final int[] lineStarts;
    private final IdentityHashMap<EObject, Location> tags = new IdentityHashMap<>();
    private final XMLResource resource = new XMIResourceImpl(URI.createURI("ortho:/model.xmi"));

    /** Throws an {@link InvalidModelException} at the first fault. */
    XmiDocument(SourceFile file) {
        this.file = file;
        lineStarts = ParsedFile.lineStarts(file.text());
        Handler handler = new Handler();
        try {
            SAXParser parser = SAXParserFactory.newDefaultInstance().newSAXParser();
            // Later JDKs have low limits, which even '&lt;' counts against. With no DOCTYPE, no entity can expand.
            for (String limit : List.of("maxElementDepth", "totalEntitySizeLimit", "maxGeneralEntitySizeLimit")) {
                parser.setProperty("http://www.oracle.com/xml/jaxp/properties/" + limit, "0");
            }
            parser.setProperty("http://xml.org/sax/properties/lexical-handler", new DefaultHandler2() {
                @Override
                public void startDTD(String name, @Nullable String publicId, @Nullable String systemId) {
                    throw new InvalidModelException(
                            handler.here(),
                            "an XMI file may have no DOCTYPE, since that can read other files; remove it");
                }
            });
            parser.parse(new InputSource(new StringReader(file.text())), handler);
        } catch (SAXParseException e) {
            throw new InvalidModelException(
                    locate(offset(e.getLineNumber(), e.getColumnNumber()), 1),
                    "this is not well-formed XML: " + e.getMessage());
        } catch (SAXException | ParserConfigurationException | IOException e) {
            throw new IllegalStateException(e);
        }
    }

    ModelSet root() {
        List<EObject> roots = resource.getContents();
        if (roots.size() == 1 && roots.get(0) instanceof ModelSet root) {
            return root;
        }
        throw new InvalidModelException(
                roots.isEmpty() ? locate(0, 1) : tag(roots.get(roots.size() - 1)),
                "an XMI file of Ortho has one root, a core:ModelSet");
    }

    Location tag(EObject object) {
        return Objects.requireNonNull(tags.get(object));
    }

    private int offset(int line, int column) {
        int start = lineStarts[Math.max(0, Math.min(line, lineStarts.length) - 1)];
        return Math.min(file.text().length(), start + Math.max(0, column - 1));
    }

    private Location locate(int offset, int length) {
        int found = Arrays.binarySearch(lineStarts, offset);
        int line = found >= 0 ? found : -found - 2;
        return new Location(file, line + 1, offset - lineStarts[line] + 1, length);
    }

    /** The parser gives the end of a tag, and no '<' can stand inside one. */
    private Location tagEndingAt(int line, int column) {
        int end = offset(line, column);
        int start = Math.max(0, file.text().lastIndexOf('<', end - 1));
        return locate(start, end - start);
    }

    private final class Handler extends SAXXMIHandler {
        private int depth;

        Handler() {
            super(resource, new XMIHelperImpl(resource), Map.of(XMLResource.OPTION_DEFER_IDREF_RESOLUTION, true));
        }

        Location here() {
            return tagEndingAt(getLineNumber(), getColumnNumber());
        }

        @Override
        public void startElement(String uri, String localName, String name, Attributes attributes) throws SAXException {
            if (++depth > MOST_DEPTH) {
                throw new InvalidModelException(here(), "this is nested too deeply; split it into smaller functions");
            }
            try {
                super.startElement(uri, localName, name, attributes);
            } catch (ClassCastException | IllegalArgumentException e) {
                throw new InvalidModelException(here(), "the metamodel does not allow this element here");
            }
        }

        @Override
        public void endElement(String uri, String localName, String name) {
            depth--;
            super.endElement(uri, localName, name);
        }

        @Override
        protected void handleObjectAttribs(EObject object) {
            tags.put(object, here());
            super.handleObjectAttribs(object);
        }

        @Override
        protected void handleProxy(org.eclipse.emf.ecore.InternalEObject proxy, String address) {
            throw new InvalidModelException(
                    here(), "'" + address + "' is in another document; an XMI file of Ortho holds its whole model");
        }

        /** EMF would try to load an unknown one from its address. */
        @Override
        protected EPackage getPackageForURI(@Nullable String uri) {
            return Metamodel.packages().stream()
                    .filter(concern -> concern.getNsURI().equals(uri))
                    .findFirst()
                    .orElseThrow(() -> new InvalidModelException(
                            here(),
                            uri != null && uri.startsWith(NAMESPACES)
                                    ? "this release of Ortho does not know '" + uri + "'; a later one may"
                                    : "this is not an element of Ortho's metamodel, whose namespaces start with '"
                                            + NAMESPACES + "'"));
        }

        @Override
        public void error(XMIException e) {
            throw new InvalidModelException(tagEndingAt(e.getLine(), e.getColumn()), describe(e));
        }

        @Override
        public void fatalError(SAXParseException e) throws SAXException {
            throw e;
        }

        private static String describe(XMIException e) {
            if (e instanceof FeatureNotFoundException unknown && unknown.getObject() != null) {
                EClass type = unknown.getObject().eClass();
                List<String> known = type.getEAllStructuralFeatures().stream()
                        .map(EStructuralFeature::getName)
                        .toList();
                return type.getName() + " has no feature '" + unknown.getName() + "'"
                        + Spelling.suggestOrList(unknown.getName(), known);
            } else if (e instanceof ClassNotFoundException unknown) {
                return "'" + unknown.getName() + "' is not a concrete class of the metamodel; check the xsi:type";
            } else if (e instanceof UnresolvedReferenceException dangling) {
                return "'" + dangling.getReference() + "' leads to no element of this file";
            } else if (e instanceof IllegalValueException illegal) {
                String value = illegal.getValue() instanceof EObject object
                        ? "of class " + object.eClass().getName()
                        : "'" + illegal.getValue() + "'";
                return "'" + illegal.getFeature().getName() + "' cannot be " + value + "; its type is "
                        + illegal.getFeature().getEType().getName();
            }
            return "the metamodel does not allow this element here";
        }
    }
}
