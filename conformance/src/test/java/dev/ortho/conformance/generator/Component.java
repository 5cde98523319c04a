package dev.ortho.conformance.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** A process or a medium that is being written. It gets a port for each thing that its code comes to use. */
final class Component {
    private record Port(String type, String binding) {}

    private final String name;
    private final int copies;
    private final List<Port> ports = new ArrayList<>();

    /** Declared as an array, whose index {@code i} bindings may use. */
    Component(String name, int copies) {
        this.name = name;
        this.copies = copies;
    }

    String name() {
        return name;
    }

    int copies() {
        return copies;
    }

    /** The name of the port of this type that is bound so. */
    String port(String type, String binding) {
        Port port = new Port(type, binding);
        if (!ports.contains(port)) {
            ports.add(port);
        }
        return "p" + ports.indexOf(port);
    }

    /** The name and the parameter list. */
    String header() {
        StringJoiner parameters = new StringJoiner(", ", typeName() + "(", ")").add("int id");
        for (int i = 0; i < ports.size(); i++) {
            parameters.add("port " + ports.get(i).type() + " p" + i);
        }
        return parameters.toString();
    }

    String instance() {
        StringJoiner arguments = new StringJoiner(", ").add("id = i");
        for (int i = 0; i < ports.size(); i++) {
            arguments.add("p" + i + " = " + ports.get(i).binding());
        }
        return "%s %s[i : %d](%s);".formatted(typeName(), name, copies, arguments);
    }

    private String typeName() {
        return name.toUpperCase(Locale.ROOT);
    }
}
