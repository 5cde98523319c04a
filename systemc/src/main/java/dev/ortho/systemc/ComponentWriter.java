package dev.ortho.systemc;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.InterfaceType;
import dev.ortho.ir.Location;
import dev.ortho.ir.Port;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Trees;
import dev.ortho.ir.Type;
import dev.ortho.ir.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** Writes the class of a variant: a module for a process, and a passive object for a medium. */
final class ComponentWriter {
    private final Context context;
    private final Variant variant;
    private final Declaration.Component component;
    private final CppScope scope;
    private final Channel channel;
    private final boolean isMedium;

    ComponentWriter(Context context, Variant variant) {
        this.context = context;
        this.variant = variant;
        component = variant.component;
        scope = variant.scope;
        channel = variant.traits.channel();
        isMedium = component.kind() == Declaration.Component.Kind.MEDIUM;
    }

    /** The type argument of a channel's helper, which for a port of the top netlist is also its port's. */
    static String carried(CppScope scope, Port port) {
        InterfaceType type = port.type();
        return Channel.behind(port) == Channel.INTERFACE
                ? scope.declared(type.name(), type.arguments())
                : scope.type(type.arguments().get(0));
    }

    Lines write() {
        Lines hidden = new Lines();
        if (channel == Channel.FIFO) {
            hidden.add(scope.runtime(channel.helper) + "<T> " + variant.channel + ";");
        }
        for (Declaration.Setting setting : component.settings()) {
            hidden.add(
                    "const " + scope.type(setting.variable().type()) + " " + variant.nameOf(setting.variable()) + ";");
        }
        if (channel == Channel.NONE) {
            fields(hidden);
        }
        component.methods().forEach(method -> hidden.addApart(new MethodWriter(context, variant, method).write()));
        Lines open = ports().addApart(coordination()).addApart(constructor());

        CppScope outside = CppScope.plain(context.globals, component.typeParameters());
        List<String> bases = new ArrayList<>(List.of("public " + outside.runtime(base())));
        bases.addAll(outside.bases(component.interfaces()));
        Lines text = new Lines()
                .addAll(Boundary.portOf(component) == null ? context.comments.above(component.location()) : List.of());
        text.addAll(CppScope.template(component.typeParameters()));
        text.add("class " + variant.className + " : " + String.join(", ", bases) + " {")
                .add(" public:")
                .addIndented(open);
        return (hidden.isEmpty() ? text : text.add("").add(" private:").addIndented(hidden)).add("};");
    }

    private String base() {
        return component.manager() != null ? "Manager" : isMedium ? "Medium" : "Process";
    }

    private Lines ports() {
        Lines lines = new Lines();
        for (Port port : component.ports()) {
            String type = scope.declared(port.type().name(), port.type().arguments());
            String name = variant.nameOf(port);
            lines.add(
                    port.array()
                            ? scope.runtime("Ports") + "<" + type + "> " + name + ";"
                            : type + "* " + name + " = nullptr;");
        }
        Port outer = Boundary.portOf(component);
        return outer == null
                ? lines
                : lines.add(scope.runtime(channel.helper) + "<" + carried(scope, outer) + "> " + variant.channel + ";");
    }

    /** The members that exclusion and the relations need. Netlists fill in those that refer to other instances. */
    private Lines coordination() {
        Lines lines = new Lines();
        variant.entries.values().forEach(name -> lines.add(scope.runtime("Entry") + " " + name + "{*this};"));
        for (Variant.AwaitNames await : variant.awaits) {
            if (!await.watched().isEmpty()) {
                lines.add(scope.runtime("Media") + " " + await.watched() + ";");
            }
            lists(await.tests(), await.plan().tests(), lines);
            lists(await.sets(), await.plan().sets(), lines);
        }
        for (Variant.Link link : variant.links.values()) {
            String target = Objects.requireNonNull(Variant.LINK_TARGETS.get(link.operation()));
            String type = target.endsWith("*") ? scope.runtime(target.replace("*", "")) + "*" : scope.runtime(target);
            lines.add(scope.runtime("Link") + "<" + type + "> " + link.name() + ";");
        }
        return lines;
    }

    private void lists(List<String> names, List<Variant.ListPlan> plans, Lines lines) {
        for (int i = 0; i < names.size(); i++) {
            if (!names.get(i).isEmpty()) {
                String own = plans.get(i).own().stream()
                        .map(index -> "&" + variant.entries.get(index))
                        .collect(Collectors.joining(", "));
                lines.add(scope.runtime("Entries") + " " + names.get(i) + (own.isEmpty() ? "" : "{" + own + "}") + ";");
            }
        }
    }

    private Lines constructor() {
        String name = scope.inner(component.typeParameters()).fresh("instance");
        List<String> parameters =
                new ArrayList<>(List.of((isMedium ? "const char* " : "const sc_core::sc_module_name& ") + name));
        String role =
                component.kind() == Declaration.Component.Kind.DAEMON ? ", " + scope.runtime("Role") + "::DAEMON" : "";
        String where =
                isMedium ? "" : ", " + Literals.quoted(component.location().toString()) + role;
        boolean isHidden = scope.names.has(base()) || context.globals.names.has(base());
        List<String> initializers =
                new ArrayList<>(List.of((isHidden ? "ortho::" : "") + base() + "(" + name + where + ")"));
        if (channel == Channel.FIFO) {
            initializers.add(variant.channel + "(" + name + ", "
                    + variant.nameOf(component.settings().get(0).variable()) + ")");
        }
        for (Declaration.Setting setting : component.settings()) {
            String member = variant.nameOf(setting.variable());
            parameters.add(scope.type(setting.variable().type()) + " " + member);
            initializers.add(member + "("
                    + (Passing.isCostly(setting.variable().type()) ? "std::move(" + member + ")" : member) + ")");
        }
        Lines code = new Lines();
        if (component.manager() != null) {
            code.add(scope.runtime("manage") + "(*this, "
                    + variant.nameOf(component.manager().pending()) + ");");
        }
        String head = (parameters.size() == 1 ? "explicit " : "") + variant.className + "("
                + String.join(", ", parameters) + ")";
        return new Lines().block(head + "\n    : " + String.join(", ", initializers), code, "");
    }

    /** Fields start as zero and are set in order. A literal goes beside its field, unless a method could tell. */
    private void fields(Lines lines) {
        List<Stmt> assignments = new ArrayList<>();
        boolean callsMethod = false;
        Location before = component.location();
        for (Declaration.Field field : component.fields()) {
            Variable variable = field.variable();
            String initial = "{}";
            if (!callsMethod && field.value() instanceof Expr.Literal literal) {
                initial = " = "
                        + new Literals(scope)
                                .of(literal.value(), literal.type())
                                .text();
            } else if (callsMethod || !(field.value() instanceof Expr.Zero)) {
                Expr place = new Expr.Read(variable, variable.location());
                assignments.add(
                        new Stmt.Evaluate(new Expr.Assign(place, field.value(), variable.type(), variable.location())));
            }
            callsMethod |= Trees.anyExpression(field.value(), Expr.MethodCall.class::isInstance);
            lines.addAll(context.comments.above(variable.location(), before));
            lines.add(scope.type(variable.type()) + " " + variant.nameOf(variable) + initial + ";");
            before = variable.location();
        }
        if (!assignments.isEmpty()) {
            Routine initializer = Body.routineOf("initialize", Type.Primitive.VOID, assignments, component.location());
            lines.addApart(new Lines()
                    .compactBlock("void initialize() override", new Body(context, variant, initializer).code(), ""));
        }
    }
}
