package dev.ortho.sdf3;

import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.Location;
import dev.ortho.ir.SourceFile;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.LocatorImpl;

/** Builds the tree of {@link Element}s. It opens nothing that the text names. */
final class XmlParser extends DefaultHandler {
    /** Programs write whole graphs on one line, of which a message can show only the start. */
    private static final int LONGEST_EXCERPT = 240;

    private final SourceFile file;
    private final int[] lineStarts;
    private final Deque<Element> open = new ArrayDeque<>();
    private Locator locator = new LocatorImpl();

    private XmlParser(SourceFile file) {
        this.file = file;
        String text = file.text();
        lineStarts = IntStream.rangeClosed(0, text.length())
                .filter(at -> at == 0 || text.charAt(at - 1) == '\n')
                .toArray();
    }

    /** The root element. */
    static Element parse(SourceFile file) {
        if (!file.text().stripLeading().startsWith("<")) {
            throw new InvalidModelException(null, "'" + file + "' is not an XML file");
        }
        XmlParser handler = new XmlParser(file);
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            factory.newSAXParser().parse(new InputSource(new StringReader(file.text())), handler);
        } catch (SAXParseException e) {
            throw handler.error(
                    e.getLineNumber(), e.getColumnNumber(), "this is not well-formed XML: " + e.getMessage());
        } catch (SAXException | IOException e) {
            throw new InvalidModelException(null, "'" + file + "' is not well-formed XML: " + e.getMessage());
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
        return handler.open.element();
    }

    static Location location(SourceFile file, int offset, int length) {
        String text = file.text();
        int lineStart = text.lastIndexOf('\n', offset - 1) + 1;
        int line = (int) text.chars().limit(lineStart).filter(c -> c == '\n').count() + 1;
        String shown = text.substring(lineStart, Math.min(text.length(), lineStart + LONGEST_EXCERPT));
        return new Location(
                new SourceFile(file.name(), "\n".repeat(line - 1) + shown, false),
                line,
                offset - lineStart + 1,
                length);
    }

    @Override
    public void setDocumentLocator(Locator documentLocator) {
        locator = documentLocator;
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) {
        Map<String, String> values = new HashMap<>();
        for (int i = 0; i < attributes.getLength(); i++) {
            values.put(attributes.getQName(i), attributes.getValue(i));
        }
        int end = offset(locator.getLineNumber(), locator.getColumnNumber());
        Element element = new Element(name.substring(name.indexOf(':') + 1), values, file, end);
        if (!open.isEmpty()) {
            open.element().add(element);
        }
        open.push(element);
    }

    @Override
    public void endElement(String uri, String localName, String name) {
        if (open.size() > 1) {
            open.pop();
        }
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        open.element().addText(characters, start, length);
    }

    /** Leaving it out in silence could give another graph than the author's. */
    @Override
    public void skippedEntity(String name) {
        throw error(
                locator.getLineNumber(),
                locator.getColumnNumber(),
                "the entity '" + name + "' lies outside this file, and is never read; put its text in its place");
    }

    private InvalidModelException error(int line, int column, String message) {
        return new InvalidModelException(location(file, offset(line, column), 1), message);
    }

    private int offset(int line, int column) {
        int start = lineStarts[Math.max(0, Math.min(line, lineStarts.length) - 1)];
        return Math.min(file.text().length(), start + Math.max(0, column - 1));
    }
}
