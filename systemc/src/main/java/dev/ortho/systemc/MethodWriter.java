package dev.ortho.systemc;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Port;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Trees;
import dev.ortho.ir.Type;
import dev.ortho.mapping.weaving.Woven;
import dev.ortho.simulator.analysis.Members;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Writes one method, with what the optimization level has left of the work at its start and its end. */
final class MethodWriter {
    private final Context context;
    private final Variant variant;
    private final Declaration.Component component;
    private final Routine method;
    private final List<Routine> functions;
    private final Body body;

    MethodWriter(Context context, Variant variant, Routine method) {
        this.context = context;
        this.variant = variant;
        component = variant.component;
        this.method = method;
        functions = context.passing.implementedBy(component, method);
        body = new Body(context, variant, method);
    }

    Lines write() {
        String name = variant.methodName(method.id());
        boolean isOverride = variant.isOverride(method);
        boolean isWrapper =
                component.methods().stream().anyMatch(other -> other.id().equals(method.id() + Woven.BODY));
        Lines code = isOverride ? entry(functions.get(0)) : new Lines();
        boolean forwards = variant.traits.channel() != Channel.NONE && !isWrapper;
        code.add(prologue(forwards)).add(forwards ? forward() : body.code());
        if (!forwards && canSeemToEnd()) {
            code.add("std::abort();  // Not reached.");
        }
        Lines text = new Lines();
        if (isWrapper) {
            text.add("// The events of " + method.name() + ", around its own code.");
        } else if (!forwards) {
            text.addAll(context.comments.above(method.location(), component.location()));
        }
        text.compactBlock(
                body.signature(name) + (isOverride || variant.hookOf(method) != null ? " override" : ""), code, "");
        for (Routine function : isOverride ? List.<Routine>of() : functions) {
            List<Passing.Mode> modes = context.passing.of(null, function);
            Lines call = entry(function).add(result(Code.call(body.scope.member(name), body.passedOn(modes))));
            text.add("")
                    .compactBlock(
                            body.signature(context.globals.interfaceFunction(function.id()), modes) + " override",
                            call,
                            "");
        }
        return text;
    }

    private Lines entry(Routine function) {
        String entry = variant.checkedEntry(function);
        return entry == null
                ? new Lines()
                : new Lines().add(body.scope.runtime("awaitEntry") + "(" + body.scope.member(entry) + ");");
    }

    private Lines prologue(boolean forwards) {
        Lines lines = new Lines();
        Effects.Summary effects = variant.effects.of(method);
        boolean canBlock = method.kind() != Routine.Kind.EVAL && effects.deeds().contains(Effects.Deed.EXPOSES);
        if (canBlock || context.prepared.coordination().countsAtomicCalls()) {
            Members.interfacesOf(context.program, component, method).stream()
                    .filter(variant.traits.counted()::contains)
                    .forEach(index -> lines.add(guard(
                            "Use", "(" + body.scope.member(Objects.requireNonNull(variant.entries.get(index))) + ")")));
        }
        if (!forwards
                && variant.traits.isWatched()
                && !functions.isEmpty()
                && !effects.writes().isEmpty()) {
            lines.add(guard("Visit", "(*this)"));
        }
        if (method.kind() == Routine.Kind.EVAL
                && Trees.anyExpression(
                        Members.body(method),
                        expr -> expr instanceof Expr.PortCall || expr instanceof Expr.MethodCall)) {
            lines.add(guard("Quiet", ""));
        }
        return lines;
    }

    /** Declares an object whose end is the end of the method. */
    private String guard(String type, String arguments) {
        return "const " + body.scope.runtime(type) + " " + body.scope.fresh(type.toLowerCase(Locale.ROOT)) + arguments
                + ";";
    }

    /** The call of a native channel that stands for the method's own code. */
    private Lines forward() {
        List<Code> arguments = body.passedOn(context.passing.of(component, method));
        String channel = body.scope.member(variant.channel);
        Port port = Boundary.portOf(component);
        if (port == null || variant.traits.channel() != Channel.INTERFACE) {
            return new Lines().add(result(Code.call(channel + "." + method.name(), arguments)));
        }
        Lines lines = new Lines();
        if (method.kind() != Routine.Kind.EVAL) {
            String waitsFor = Literals.quoted("in '" + port.name() + "." + method.name() + "'");
            lines.add("const ortho::kernel::Outside " + body.scope.fresh("outside") + "(" + waitsFor + ");");
        }
        Routine function = context.passing
                .implementedBy(component, component.method(method.id().replace(Woven.BODY, "")))
                .get(0);
        return lines.add(
                result(Code.call(channel + "->" + context.globals.interfaceFunction(function.id()), arguments)));
    }

    private String result(Code call) {
        return (method.result() == Type.Primitive.VOID ? "" : "return ") + call.text() + ";";
    }

    /** A return from inside a label with events is put off until after them, which a compiler cannot see through. */
    private boolean canSeemToEnd() {
        List<Stmt> statements = Members.body(method).statements();
        return method.result() != Type.Primitive.VOID
                && !(statements.get(statements.size() - 1) instanceof Stmt.Return)
                && Trees.anyStatement(Members.body(method), Stmt.Events.class::isInstance);
    }
}
