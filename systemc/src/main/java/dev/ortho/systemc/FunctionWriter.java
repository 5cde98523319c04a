package dev.ortho.systemc;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Trees;
import dev.ortho.mapping.evaluation.EvaluationException;
import dev.ortho.mapping.evaluation.Evaluator;
import dev.ortho.mapping.evaluation.Scope;
import dev.ortho.simulator.analysis.Members;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the top-level constants and functions that the design needs. */
final class FunctionWriter {
    /** The declarations of the functions that the user must supply. */
    final Lines foreign = new Lines();

    private final Context context;
    private final Evaluator evaluator;
    private final Map<String, Lines> numbers = new HashMap<>();
    private final Map<String, Lines> computed = new HashMap<>();
    private final Map<String, Lines> prototypes = new HashMap<>();
    private final Map<String, Lines> definitions = new HashMap<>();

    FunctionWriter(Context context) {
        this.context = context;
        evaluator = new Evaluator(context.program);
    }

    /** A number is computed now, so that the compiler can fold it. Anything else is computed before the run. */
    void add(Declaration.Constant constant) {
        Body body = new Body(context, null, routineOf(constant));
        String declarator = body.scope.type(constant.type()) + " " + context.globals.declaration(constant.name());
        Lines text = new Lines().addAll(context.comments.above(constant.location()));
        Object number = Passing.isCostly(constant.type()) ? null : valueOf(constant);
        if (number != null) {
            String written = context.comments.text(constant.value().location());
            Code value = body.literals.of(number, constant.type());
            boolean isPlain = written.isEmpty()
                    || written.endsWith("\\")
                    || written.replace(" ", "_").equals(value.text());
            numbers.put(
                    constant.name(),
                    text.add("inline constexpr " + declarator + " = " + value.text() + ";"
                            + (isPlain ? "" : "  // " + written)));
            return;
        }
        Lines code = body.code();
        String only = code.single();
        String value = only != null && !only.contains("[&]")
                ? only.substring("return ".length())
                : new Lines()
                        .block("[]() -> " + body.scope.type(constant.type()), code, "();")
                        .toString();
        computed.put(constant.name(), text.add("inline const " + declarator + " = " + value));
    }

    void add(Routine function) {
        String name = context.globals.function(function);
        Lines head = new Lines().addAll(CppScope.template(function.typeParameters()));
        Lines comment = new Lines()
                .addAll(function.id().contains("$") ? List.of() : context.comments.above(function.location()));
        if (function.body() == null) {
            CppScope scope = CppScope.plain(context.globals, function.typeParameters());
            function.parameters().forEach(parameter -> scope.names.block(Namer.legal(parameter.name())));
            foreign.addApart(comment.add(head)
                    .add(Body.signature(
                                    scope,
                                    name,
                                    function,
                                    context.passing.of(null, function),
                                    parameter -> Namer.legal(parameter.name()))
                            + ";"));
            return;
        }
        Body body = new Body(context, null, function);
        String signature = (head.isEmpty() ? "inline " : "") + body.signature(name);
        prototypes.put(function.id(), new Lines().add((head.isEmpty() ? "" : head + " ") + signature + ";"));
        definitions.put(function.id(), comment.add(head).compactBlock(signature, body.code(), ""));
    }

    Lines finish() {
        Lines text = new Lines();
        context.program.declarations().keySet().forEach(name -> text.add(numbers.getOrDefault(name, new Lines())));
        Lines declared = new Lines();
        context.program.functions().keySet().forEach(id -> declared.add(prototypes.getOrDefault(id, new Lines())));
        text.addApart(declared);
        Set<String> placed = new HashSet<>();
        // In the order of their names, as the simulator has it, so that the same one fails first.
        new TreeSet<>(computed.keySet()).forEach(name -> place(name, placed, text));
        String file = "";
        for (Routine function : context.program.functions().values()) {
            Lines definition = definitions.get(function.id());
            if (definition != null) {
                if (!file.equals(function.location().file().name())) {
                    file = function.location().file().name();
                    text.addApart(new Lines().add("// From " + Comments.fileOf(function.location())));
                }
                text.addApart(definition);
            }
        }
        return text;
    }

    /** Adds a constant after those that it is computed from. A string that the checker has folded needs none. */
    private void place(String name, Set<String> placed, Lines text) {
        Lines definition = computed.get(name);
        if (definition == null || !placed.add(name)) {
            return;
        }
        Routine value = routineOf(context.program.declaration(name, Declaration.Constant.class));
        Stream.concat(Stream.of(value), context.effects.reachedFrom(value).values().stream())
                .forEach(routine -> Trees.eachExpression(Members.body(routine), expr -> {
                    if (expr instanceof Expr.Constant other) {
                        place(other.name(), placed, text);
                    } else if (expr instanceof Expr.Literal literal) {
                        context.constantAt(literal).ifPresent(other -> place(other.name(), placed, text));
                    }
                }));
        text.addApart(definition);
    }

    private @Nullable Object valueOf(Declaration.Constant constant) {
        try {
            return evaluator.evaluate(constant.value(), new Scope(Map.of()));
        } catch (EvaluationException e) {
            // The program then computes it, and fails as the simulator does if it cannot.
            return null;
        }
    }

    private static Routine routineOf(Declaration.Constant constant) {
        return Body.routineOf(
                constant.name(), constant.type(), List.of(new Stmt.Return(constant.value())), constant.location());
    }
}
