package dev.ortho.simulator.codegen;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Type;
import dev.ortho.ir.Variable;
import dev.ortho.simulator.runtime.ProcessState;
import org.jspecify.annotations.Nullable;

/** The methods by which resolution reaches the generated class of a quantity manager. */
final class ManagerClass {
    private static final String OBJECT = Jvm.object(Jvm.OBJECT);

    private final Shape shape;
    private final Assembly assembly;
    private final ClassBuilder builder;
    private final Declaration.Manager manager;
    private final Variable pending;
    private final Type.Array requests;

    ManagerClass(Shape shape, Declaration.Manager manager, Assembly assembly, ClassBuilder builder) {
        this.shape = shape;
        this.assembly = assembly;
        this.builder = builder;
        this.manager = manager;
        pending = manager.pending();
        requests = (Type.Array) pending.type().substitute(shape.bindings);
    }

    void define() {
        String array = assembly.types.descriptor(requests);
        Code get = builder.method(0, "pending", Jvm.method("[" + OBJECT));
        get.loadThis();
        get.asm.getfield(shape.className, Shape.field(pending), array);
        get.returnValue(array);

        Code set = builder.method(0, "setPending", Jvm.method("V", "[" + OBJECT));
        set.loadThis();
        set.load(set.parameter(0));
        set.cast(array);
        set.asm.putfield(shape.className, Shape.field(pending), array);
        set.returnValue("V");

        Code stamp = builder.method(0, "stamp", Jvm.method("V", OBJECT, "I", "J"));
        setField(stamp, "process", () -> stamp.load(stamp.parameter(1)));
        setField(stamp, "since", () -> stamp.load(stamp.parameter(2)));
        stamp.returnValue("V");

        Code issue = builder.method(0, "setIssued", Jvm.method("V", OBJECT));
        setField(issue, "issued", () -> issue.asm.iconst(1));
        issue.returnValue("V");

        bridge("resolveIn", manager.resolve(), "V");
        bridge("stableIn", manager.stable(), "Z");
        bridge("postcondIn", manager.postcond(), "V");
    }

    private void setField(Code code, String name, Runnable pushValue) {
        code.load(code.parameter(0));
        code.cast(assembly.types.descriptor(requests.element()));
        pushValue.run();
        assembly.types.field(requests.element(), name).put(code);
    }

    private void bridge(String name, @Nullable String method, String result) {
        if (method != null) {
            Code code = builder.method(0, name, Jvm.method(result, Jvm.descriptor(ProcessState.class)));
            // A manager that sets its own timer keeps a run going with no loop in any code.
            LoopPoll.emit(code);
            if (assembly.countsTurns) {
                code.load(code.parameter(0));
                TurnCounter.reset(code);
            }
            code.loadThis();
            code.load(code.parameter(0));
            code.cast(Jvm.descriptor(assembly.processClass));
            assembly.invoke(code, assembly.units.method(shape, shape.component.method(method), true));
            code.returnValue(result);
        }
    }
}
