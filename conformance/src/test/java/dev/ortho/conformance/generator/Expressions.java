package dev.ortho.conformance.generator;

import dev.ortho.conformance.generator.Code.Frame;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Random expressions, with assignments and calls among their operands, over the variables that are in scope. */
final class Expressions {
    /** Only locals and ref parameters are lent as ref arguments, so that no callee has two names for one place. */
    enum Access {
        READ,
        WRITE,
        LEND
    }

    record Variable(String name, Shape shape, Access access) {}

    /** Its last parameter may be a ref. The body runs in a frame that has the parameters. */
    record Method(String name, Shape result, List<Variable> parameters, Function<Frame, Object> body) {}

    private final Dice dice;
    private final List<Variable> scope;
    private final List<Method> methods;

    Expressions(Dice dice, List<Variable> scope, List<Method> methods) {
        this.dice = dice;
        this.scope = scope;
        this.methods = methods;
    }

    Code<Object> of(Shape shape, int depth) {
        Code<Object> chosen = switch (dice.between(depth > 0 ? 0 : 6, 9)) {
            case 0, 1 -> call(shape, depth - 1);
            case 2 -> assignment(shape, depth - 1);
            case 3 -> conditional(shape, depth - 1);
            case 4, 5 -> shape == Shape.INT ? arithmetic(depth - 1) : composed(shape, depth - 1);
            default -> read(shape);
        };
        return chosen != null ? chosen : literal(shape);
    }

    Code<Object> literal(Shape shape) {
        if (shape != Shape.INT) {
            return compose(shape, literal(shape.part(0)), literal(shape.part(1)));
        }
        int value = dice.between(0, 99);
        return new Code<>(Integer.toString(value), frame -> value);
    }

    Code<Boolean> condition(int depth) {
        if (dice.percent(25)) {
            Shape shape = dice.pick(List.of(Shape.values()));
            Code<Object> left = of(shape, depth);
            Code<Object> right = of(shape, depth);
            return new Code<>(
                    left.text() + " == " + right.text(),
                    frame -> left.run(frame).equals(right.run(frame)));
        }
        Code<Object> number = of(Shape.INT, depth);
        Code<Boolean> even =
                new Code<>("(" + number.text() + " & 1) == 0", frame -> ((int) number.run(frame) & 1) == 0);
        if (dice.percent(80)) {
            return even;
        }
        Code<Boolean> other = condition(depth);
        return new Code<>(even.text() + " || " + other.text(), frame -> even.run(frame) || other.run(frame));
    }

    /** Null if nothing of this shape can be written. */
    @Nullable
    Code<Object> assignment(Shape shape, int depth) {
        Code<Cell> place = place(shape, Access.WRITE);
        if (place == null) {
            return null;
        }
        Code<Object> value = of(shape, depth);
        if (shape == Shape.INT && dice.percent(50)) {
            return new Code<>("(" + place.text() + " += " + value.text() + ")", frame -> {
                Cell cell = place.run(frame);
                return cell.set((int) cell.get() + (int) value.run(frame));
            });
        }
        return new Code<>(
                "(" + place.text() + " = " + value.text() + ")",
                frame -> place.run(frame).set(value.run(frame)));
    }

    /** Null if no method fits. */
    @Nullable
    Code<Object> call(Shape shape, int depth) {
        List<Method> fitting =
                methods.stream().filter(method -> method.result() == shape).toList();
        if (fitting.isEmpty()) {
            return null;
        }
        Method method = dice.pick(fitting);
        List<Code<Cell>> arguments = new ArrayList<>();
        for (Variable parameter : method.parameters()) {
            Code<Cell> argument = argument(parameter, depth);
            if (argument == null) {
                return null;
            }
            arguments.add(argument);
        }
        String text = arguments.stream().map(Code::text).collect(Collectors.joining(", ", method.name() + "(", ")"));
        return new Code<>(text, frame -> {
            Map<String, Cell> variables = new HashMap<>(frame.variables());
            for (int i = 0; i < arguments.size(); i++) {
                variables.put(
                        method.parameters().get(i).name(), arguments.get(i).run(frame));
            }
            return method.body().apply(new Frame(variables, frame.output()));
        });
    }

    private @Nullable Code<Cell> argument(Variable parameter, int depth) {
        if (parameter.access() == Access.LEND) {
            Code<Cell> place = place(parameter.shape(), Access.LEND);
            return place == null ? null : new Code<>("ref " + place.text(), place.meaning());
        }
        Code<Object> value = of(parameter.shape(), depth);
        return new Code<>(value.text(), frame -> Cell.holding(value.run(frame)));
    }

    private @Nullable Code<Object> read(Shape shape) {
        Code<Cell> place = place(shape, Access.READ);
        return place == null
                ? null
                : new Code<>(place.text(), frame -> place.run(frame).get());
    }

    private Code<Object> conditional(Shape shape, int depth) {
        Code<Boolean> condition = condition(depth);
        Code<Object> yes = of(shape, depth);
        Code<Object> no = of(shape, depth);
        return new Code<>(
                "(%s ? %s : %s)".formatted(condition.text(), yes.text(), no.text()),
                frame -> (condition.run(frame) ? yes : no).run(frame));
    }

    private Code<Object> arithmetic(int depth) {
        Code<Object> left = of(Shape.INT, depth);
        Code<Object> right = of(Shape.INT, depth);
        return new Code<>(
                "(%s * 3 - %s)".formatted(left.text(), right.text()),
                frame -> (int) left.run(frame) * 3 - (int) right.run(frame));
    }

    private Code<Object> composed(Shape shape, int depth) {
        return compose(shape, of(shape.part(0), depth), of(shape.part(1), depth));
    }

    private static Code<Object> compose(Shape shape, Code<Object> first, Code<Object> second) {
        return new Code<>(
                shape.compose(first.text(), second.text()), frame -> List.of(first.run(frame), second.run(frame)));
    }

    private @Nullable Code<Cell> place(Shape shape, Access access) {
        List<Variable> fitting = scope.stream()
                .filter(variable ->
                        variable.shape().contains(shape) && variable.access().compareTo(access) >= 0)
                .toList();
        if (fitting.isEmpty()) {
            return null;
        }
        Variable root = dice.pick(fitting);
        Code<Cell> place = new Code<>(root.name(), frame -> frame.variables().get(root.name()));
        for (Shape reached = root.shape(); reached != shape; ) {
            Code<Cell> whole = place;
            int index = reached == Shape.BOX && shape == Shape.INTS ? 1 : dice.between(0, 1);
            if (reached == Shape.BOX) {
                place = new Code<>(
                        whole.text() + (index == 0 ? ".n" : ".items"),
                        frame -> whole.run(frame).part(index));
            } else if (dice.percent(25)) {
                place = new Code<>(
                        whole.text() + "[turn & 1]",
                        frame -> whole.run(frame)
                                .part((int) frame.variables().get("turn").get() & 1));
            } else {
                place = new Code<>(
                        whole.text() + "[" + index + "]",
                        frame -> whole.run(frame).part(index));
            }
            reached = reached.part(index);
        }
        return place;
    }
}
