package dev.ortho.conformance.generator;

import dev.ortho.conformance.generator.Code.Frame;
import dev.ortho.conformance.generator.Expressions.Access;
import dev.ortho.conformance.generator.Expressions.Method;
import dev.ortho.conformance.generator.Expressions.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A random process that copies, changes, passes and returns arrays and structs, in methods of which some block. All
 * configurations share the compiler's moves and aliases, so comparing them with each other cannot judge those.
 *
 * @param output what it prints when every value is a copy and operands are evaluated from left to right
 */
public record RandomProgram(String text, String output) {
    /** The program of a seed. */
    public static RandomProgram of(long seed) {
        Dice dice = new Dice(seed);
        Frame frame = new Frame(new HashMap<>(), new StringBuilder());
        Expressions literals = new Expressions(dice, List.of(), List.of());
        List<Variable> fields = new ArrayList<>(List.of(new Variable("turn", Shape.INT, Access.WRITE)));
        fields.add(new Variable("fixed", Shape.BOXES, Access.READ));
        for (int i = dice.between(1, 3); i > 0; i--) {
            fields.add(new Variable("field" + i, dice.pick(List.of(Shape.values())), Access.WRITE));
        }
        StringBuilder members = new StringBuilder();
        for (Variable field : fields) {
            Code<Object> value = literals.literal(field.shape());
            frame.variables().put(field.name(), Cell.holding(value.run(frame)));
            members.append("%s%s %s = %s;\n"
                    .formatted(
                            field.access() == Access.READ ? "const " : "", field.shape(), field.name(), value.text()));
        }
        List<Method> methods = new ArrayList<>();
        for (int i = dice.between(2, 5); i > 0; i--) {
            methods.add(method(dice, "f" + i, fields, List.copyOf(methods), members));
        }
        Code<String> thread = new Statements(dice, "t", null, fields, methods).body(16);
        thread.run(frame);
        members.append("\nvoid thread() ").append(thread.text());
        String text = Shape.DECLARATIONS + "\nprocess P " + Netlist.block(members.toString())
                + "\n\nbehavior Main { P p; }\n";
        return new RandomProgram(text, frame.output().toString());
    }

    private static Method method(
            Dice dice, String name, List<Variable> fields, List<Method> callable, StringBuilder members) {
        List<Shape> shapes = List.of(Shape.values());
        List<Variable> parameters = new ArrayList<>();
        for (int i = dice.between(0, 2); i > 0; i--) {
            parameters.add(new Variable(name + "a" + i, dice.pick(shapes), Access.READ));
        }
        if (dice.percent(50)) {
            parameters.add(new Variable(name + "r", dice.pick(shapes), Access.LEND));
        }
        List<Variable> visible = new ArrayList<>(fields);
        visible.addAll(parameters);
        Shape result = dice.pick(shapes);
        Code<String> body = new Statements(dice, name, result, visible, callable).body(dice.between(0, 6));
        String signature = parameters.stream()
                .map(parameter ->
                        (parameter.access() == Access.LEND ? "ref " : "") + parameter.shape() + " " + parameter.name())
                .collect(Collectors.joining(", "));
        members.append("\n%s %s(%s) %s\n".formatted(result, name, signature, body.text()));
        return new Method(name, result, parameters, frame -> {
            body.run(frame);
            return frame.variables().get(Statements.RETURN).get();
        });
    }
}
