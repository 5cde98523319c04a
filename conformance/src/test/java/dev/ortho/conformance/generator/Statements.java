package dev.ortho.conformance.generator;

import dev.ortho.conformance.generator.Expressions.Access;
import dev.ortho.conformance.generator.Expressions.Method;
import dev.ortho.conformance.generator.Expressions.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The random statements of one method. Running one gives the jump that it ends in, or the empty text. */
final class Statements {
    /** Running a return leaves the result in a variable of this name. */
    static final String RETURN = "return";

    private static final String ONWARD = "";

    private final Dice dice;
    private final String prefix;
    private final List<Variable> scope;
    private final Expressions expressions;
    private final @Nullable Shape result;
    private final boolean blocks;
    private final List<String> loops = new ArrayList<>();
    private int names;

    Statements(Dice dice, String method, @Nullable Shape result, List<Variable> visible, List<Method> callable) {
        this.dice = dice;
        this.result = result;
        prefix = method + "v";
        scope = new ArrayList<>(visible);
        expressions = new Expressions(dice, scope, callable);
        blocks = dice.percent(50);
    }

    /** The whole body, which ends in a return if there is a result. */
    Code<String> body(int length) {
        List<Code<String>> statements = new ArrayList<>();
        for (int i = 0; i < length; i++) {
            statements.add(i < 2 ? declaration() : statement(2));
        }
        statements.add(result == null ? print() : returning(result));
        return sequence(statements);
    }

    private Code<String> statement(int depth) {
        Shape shape = anyShape();
        return switch (dice.between(depth > 0 ? 0 : 3, 12)) {
            case 0 -> choice(depth - 1);
            case 1 -> loop(depth - 1);
            case 2 -> fallingSwitch(depth - 1);
            case 3, 4 -> declaration();
            case 5, 6, 7 -> evaluated(expressions.assignment(dice.percent(50) ? Shape.INT : shape, 2));
            case 8 -> evaluated(expressions.call(shape, 1));
            case 9 -> jump();
            case 10 -> blocks ? new Code<>("delay(" + dice.between(0, 1) + " ns);", frame -> ONWARD) : print();
            default -> print();
        };
    }

    private Code<String> declaration() {
        Shape shape = anyShape();
        Code<Object> value = expressions.of(shape, dice.between(0, 2));
        String name = prefix + names++;
        // A local that is never written is one that the compiler will try to make an alias.
        scope.add(new Variable(name, shape, dice.percent(35) ? Access.READ : Access.LEND));
        return new Code<>("%s %s = %s;".formatted(shape, name, value.text()), frame -> {
            frame.variables().put(name, Cell.holding(value.run(frame)));
            return ONWARD;
        });
    }

    private Code<String> evaluated(@Nullable Code<Object> expression) {
        if (expression == null) {
            return print();
        }
        return new Code<>(expression.text().replaceAll("^\\((.*)\\)$", "$1") + ";", frame -> {
            expression.run(frame);
            return ONWARD;
        });
    }

    private Code<String> print() {
        Shape shape = anyShape();
        Code<Object> value = expressions.of(shape, dice.between(0, 1));
        String mark = prefix + names++ + " ";
        return new Code<>("print(\"" + mark + "\" + " + value.text() + ");", frame -> {
            String line = mark + shape.show(value.run(frame));
            frame.output().append(line).append('\n');
            return ONWARD;
        });
    }

    private Code<String> returning(Shape shape) {
        Code<Object> value = expressions.of(shape, 1);
        return new Code<>("return " + value.text() + ";", frame -> {
            frame.variables().put(RETURN, Cell.holding(value.run(frame)));
            return RETURN;
        });
    }

    private Code<String> jump() {
        Code<String> jump;
        if (!loops.isEmpty()) {
            String text = dice.pickText("break ", "continue ") + dice.pick(loops);
            jump = new Code<>(text + ";", frame -> text);
        } else if (result != null) {
            jump = returning(result);
        } else {
            return print();
        }
        Code<Boolean> condition = expressions.condition(1);
        return new Code<>(
                "if (" + condition.text() + ") " + jump.text(),
                frame -> condition.run(frame) ? jump.run(frame) : ONWARD);
    }

    private Code<String> choice(int depth) {
        Code<Boolean> condition = expressions.condition(1);
        Code<String> yes = block(depth);
        Code<String> no = block(depth);
        return new Code<>(
                "if (%s) %s else %s".formatted(condition.text(), yes.text(), no.text()),
                frame -> (condition.run(frame) ? yes : no).run(frame));
    }

    private Code<String> fallingSwitch(int depth) {
        Code<Object> selector = expressions.of(Shape.INT, 1);
        List<Code<String>> cases = List.of(block(depth), block(depth));
        String text = "case 0: %s\ncase 1: %s"
                .formatted(cases.get(0).text(), cases.get(1).text());
        return new Code<>(
                "switch (" + selector.text() + " & 1) " + Netlist.block(text),
                frame -> sequence(cases.subList((int) selector.run(frame) & 1, 2))
                        .run(frame));
    }

    private Code<String> loop(int depth) {
        String label = prefix + names++;
        String counter = prefix + names++;
        scope.add(new Variable(counter, Shape.INT, Access.READ));
        loops.add(label);
        Code<String> body = block(depth);
        loops.remove(label);
        scope.remove(scope.size() - 1);
        String header = "%s: for (int %s = 0; %s < 3; %s++) ".formatted(label, counter, counter, counter);
        return new Code<>(header + body.text(), frame -> {
            for (int i = 0; i < 3; i++) {
                frame.variables().put(counter, Cell.holding(i));
                String jump = body.run(frame);
                if (!jump.equals(ONWARD) && !jump.equals("continue " + label)) {
                    return jump.equals("break " + label) ? ONWARD : jump;
                }
            }
            return ONWARD;
        });
    }

    private Code<String> block(int depth) {
        int visible = scope.size();
        List<Code<String>> statements = new ArrayList<>();
        for (int i = dice.between(1, 3); i > 0; i--) {
            statements.add(statement(depth));
        }
        scope.subList(visible, scope.size()).clear();
        return sequence(statements);
    }

    private static Code<String> sequence(List<Code<String>> statements) {
        String text = statements.stream().map(Code::text).collect(Collectors.joining("\n"));
        return new Code<>(Netlist.block(text), frame -> {
            for (Code<String> statement : statements) {
                String jump = statement.run(frame);
                if (!jump.equals(ONWARD)) {
                    return jump;
                }
            }
            return ONWARD;
        });
    }

    private Shape anyShape() {
        return dice.pick(List.of(Shape.values()));
    }
}
