package dev.ortho.conformance.generator;

import java.util.ArrayList;
import java.util.List;

/** The declarations and instances of a generated model, as they are collected. */
final class Netlist {
    private final Dice dice;
    private final List<String> declarations = new ArrayList<>();
    private final List<String> instances = new ArrayList<>();
    private int names;

    Netlist(Dice dice) {
        this.dice = dice;
    }

    String freshName(String stem) {
        return stem + names++;
    }

    /** Adds a medium or a manager that needs no ports, and gives its name. */
    String libraryMedium(String type, String arguments) {
        String name = freshName("c");
        instances.add(type + " " + name + (arguments.isEmpty() ? "" : "(" + arguments + ")") + ";");
        return name;
    }

    void relation(String line) {
        instances.add(line);
    }

    /** The methods may use the field {@code x}, which always lies from 0 to 1008. */
    void process(Component process, boolean daemon, String methods) {
        String fields = "int x = id + %d;\n".formatted(dice.between(1, 900));
        add(process, (daemon ? "daemon " : "") + "process " + process.header(), fields + methods);
    }

    void medium(Component medium, String interfaces, String members) {
        add(medium, "medium " + medium.header() + " implements " + interfaces, members);
    }

    /** The order of the instances, and so the numbers of the processes, is random. */
    String text() {
        return String.join("\n", declarations) + "\nmapping Main(string folder = \".\") "
                + block(String.join("\n", dice.shuffled(instances))) + "\n";
    }

    static String block(String statements) {
        return "{\n" + statements.indent(2) + "}";
    }

    private void add(Component component, String header, String members) {
        declarations.add(header + " " + block(members) + "\n");
        instances.add(component.instance());
    }
}
