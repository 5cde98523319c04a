package dev.ortho.sdf3;

import dev.ortho.ir.Diagnostic;
import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.Location;
import dev.ortho.ir.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An XML element, without its namespace, that knows where it stands. */
final class Element {
    private final String name;
    private final Map<String, String> attributes;
    private final List<Element> children = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private final SourceFile file;
    private final int tagEnd;

    /** {@code tagEnd} is the offset just after its start tag. */
    Element(String name, Map<String, String> attributes, SourceFile file, int tagEnd) {
        this.name = name;
        this.attributes = attributes;
        this.file = file;
        this.tagEnd = tagEnd;
    }

    void add(Element child) {
        children.add(child);
    }

    void addText(char[] characters, int start, int length) {
        if (children.isEmpty()) {
            text.append(characters, start, length);
        }
    }

    String name() {
        return name;
    }

    String text() {
        return text.toString().strip();
    }

    List<Element> children(String... names) {
        List<String> wanted = List.of(names);
        return children.stream().filter(child -> wanted.contains(child.name)).toList();
    }

    /** The child with one of these names. There may not be two. */
    Optional<Element> child(String... names) {
        List<Element> found = children(names);
        if (found.size() > 1) {
            throw found.get(1).error("<" + name + "> may have only one <" + found.get(1).name + ">");
        }
        return found.stream().findFirst();
    }

    Element requiredChild(String... names) {
        return child(names).orElseThrow(() -> error("<" + name + "> has no <" + String.join("> or <", names) + ">"));
    }

    Optional<String> attribute(String key) {
        return Optional.ofNullable(attributes.get(key)).map(String::strip);
    }

    String required(String key) {
        return attribute(key).orElseThrow(() -> error("<" + name + "> needs the attribute '" + key + "'"));
    }

    InvalidModelException error(String message) {
        return new InvalidModelException(location(), message);
    }

    Diagnostic warning(String message) {
        return new Diagnostic(Diagnostic.Severity.WARNING, location(), message);
    }

    private Location location() {
        int start = Math.max(0, file.text().lastIndexOf('<', tagEnd - 1));
        return XmlParser.location(file, start, tagEnd - start);
    }
}
