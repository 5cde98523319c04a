package dev.ortho.simulator.codegen;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Port;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Type;
import dev.ortho.ir.Variable;
import dev.ortho.simulator.analysis.Members;
import dev.ortho.simulator.analysis.RingSelection;
import dev.ortho.simulator.parallel.Link;
import dev.ortho.simulator.runtime.ManagerState;
import dev.ortho.simulator.runtime.MediumState;
import dev.ortho.simulator.runtime.ProcessState;
import dev.ortho.simulator.runtime.ServerState;
import dev.ortho.simulator.runtime.SettingReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.objectweb.asm.Opcodes;

/** The class of a shape: its fields, and the methods that the kernel calls. The others follow as calls need them. */
final class ComponentClass {
    private final Shape shape;
    private final Assembly assembly;
    private final ClassBuilder builder;

    private ComponentClass(Shape shape, Assembly assembly) {
        this.shape = shape;
        this.assembly = assembly;
        Class<?> manager = assembly.servers.standsInFor(shape.component) ? ServerState.class : ManagerState.class;
        Class<?> plain = shape.component.manager() == null ? MediumState.class : manager;
        Class<?> medium = !shape.traits.ring()
                ? plain
                : shape.component.name().equals(RingSelection.STAMPED_LINK) ? Link.class : assembly.ringClass;
        builder = assembly.define(
                shape.className,
                shape.isMedium() ? Jvm.name(medium) : assembly.frames().name,
                shape.component.location());
    }

    static void define(Shape shape, Assembly assembly) {
        ComponentClass generator = new ComponentClass(shape, assembly);
        generator.configure();
        generator.initialize();
        if (!shape.isMedium()) {
            generator.step();
            Reaction.define(shape, assembly, generator.builder);
        }
        Declaration.Manager manager = shape.component.manager();
        if (assembly.servers.standsInFor(shape.component)) {
            Servers.definePoll(generator.builder);
        } else if (manager != null) {
            new ManagerClass(shape, manager, assembly, generator.builder).define();
        }
    }

    private void configure() {
        Code code = builder.method(
                0,
                "configure",
                Jvm.method("V", Jvm.descriptor(SettingReader.class), Jvm.descriptor(MediumState[][].class)));
        for (Declaration.Setting setting : shape.component.settings()) {
            set(code, setting.variable(), type -> {
                code.load(code.parameter(0));
                assembly.values.read(code, type);
            });
        }
        // A field's initializer may call a method that reads a later field.
        for (Declaration.Field field : shape.component.fields()) {
            set(code, field.variable(), type -> assembly.values.zero(code, type));
        }
        if (shape.isMedium()) {
            assembly.wakers(shape).createLine(code);
        }
        for (Port port : shape.component.ports()) {
            String descriptor = shape.portDescriptor(port);
            builder.field(0, Shape.portField(port), descriptor);
            code.loadThis();
            code.load(code.parameter(1));
            code.asm.iconst(Members.portIndex(shape.component, port));
            code.op(Opcodes.AALOAD);
            if (!port.array()) {
                code.asm.iconst(0);
                code.op(Opcodes.AALOAD);
                code.cast(descriptor);
            }
            code.asm.putfield(shape.className, Shape.portField(port), descriptor);
        }
        code.returnValue("V");
    }

    private void set(Code code, Variable variable, Consumer<Type> pushValue) {
        Type type = variable.type().substitute(shape.bindings);
        String descriptor = assembly.types.descriptor(type);
        builder.field(0, Shape.field(variable), descriptor);
        code.loadThis();
        pushValue.accept(type);
        code.asm.putfield(shape.className, Shape.field(variable), descriptor);
    }

    private void initialize() {
        List<Stmt> assignments = new ArrayList<>();
        for (Declaration.Field field : shape.component.fields()) {
            Variable variable = field.variable();
            Expr place = new Expr.Read(variable, variable.location());
            assignments.add(
                    new Stmt.Evaluate(new Expr.Assign(place, field.value(), variable.type(), variable.location())));
        }
        Routine initializer = new Routine(
                "fields of " + shape.component.name(),
                Type.spell(shape.component.name(), List.of()),
                Routine.Kind.PLAIN,
                List.of(),
                List.of(),
                Type.Primitive.VOID,
                new Stmt.Block(assignments),
                shape.component.location());
        Code code = builder.method(0, "initialize", Jvm.method("V", Jvm.descriptor(ProcessState.class)));
        code.loadThis();
        if (shape.isMedium()) {
            code.load(code.parameter(0));
            code.cast(Jvm.descriptor(assembly.processClass));
        }
        assembly.invoke(code, assembly.units.method(shape, initializer, true));
        if (assembly.servers.standsInFor(shape.component)) {
            Servers.configure(code, shape, assembly.types);
        }
        code.returnValue("V");
    }

    private void step() {
        Code code = builder.method(0, "step", "()V");
        if (assembly.countsTurns) {
            code.loadThis();
            TurnCounter.reset(code);
        }
        code.loadThis();
        assembly.invoke(code, assembly.units.method(shape, Members.thread(shape.component), false));
        code.returnValue("V");
    }
}
