package dev.ortho.simulator.codegen;

import dev.ortho.builtins.Decimals;
import dev.ortho.builtins.Times;
import dev.ortho.ir.Declaration;
import dev.ortho.ir.Type;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Turns a value of any type into the text that {@code +} on strings shows. */
final class ValueTexts {
    private final Assembly assembly;
    private final ValueTypes types;
    private final Helpers helpers;

    ValueTexts(Assembly assembly, ValueTypes types, Helpers helpers) {
        this.assembly = assembly;
        this.types = types;
        this.helpers = helpers;
    }

    /** Replaces the value on the stack by its text. */
    void text(Code code, Type type) {
        if (type instanceof Type.Primitive primitive) {
            switch (primitive) {
                case STRING -> {}
                case TIME -> code.call(Times.class, "format");
                case FLOAT -> code.call(Decimals.class, "text", float.class);
                case DOUBLE -> code.call(Decimals.class, "text", double.class);
                default ->
                    code.asm.invokestatic(
                            "java/lang/String", "valueOf", Jvm.method(Jvm.STRING, types.descriptor(type)), false);
            }
            return;
        }
        helpers.call(code, "text", type, Jvm.method(Jvm.STRING, types.descriptor(type)), c -> {
            if (type instanceof Type.Array array) {
                arrayText(c, array);
            } else if (type instanceof Type.Struct struct) {
                structText(c, struct);
            } else {
                enumText(c, (Type.Enumeration) type);
            }
        });
    }

    private void arrayText(Code c, Type.Array array) {
        c.pushLiteral(", ");
        ValueOperations.length(c, c.parameter(0));
        types.newRawArray(c, Type.Primitive.STRING);
        Code.Local parts = c.keep("[" + Jvm.STRING);
        Code.Local separator = c.keep(Jvm.STRING);
        c.repeat(() -> ValueOperations.length(c, parts), index -> {
            c.load(parts);
            c.load(index);
            c.load(c.parameter(0));
            c.load(index);
            types.loadElement(c, array.element());
            text(c, array.element());
            c.op(Opcodes.AASTORE);
        });
        c.pushLiteral("{");
        c.load(separator);
        c.load(parts);
        c.call(String.class, "join", CharSequence.class, CharSequence[].class);
        c.concat();
        append(c, "}");
    }

    private void structText(Code c, Type.Struct struct) {
        c.pushLiteral(Type.spell(struct.name(), List.of()) + "(");
        String separator = "";
        for (ValueTypes.Field field : types.fields(struct)) {
            append(c, separator + field.name() + " = ");
            c.load(c.parameter(0));
            field.get(c);
            text(c, field.type());
            c.concat();
            separator = ", ";
        }
        append(c, ")");
    }

    private void enumText(Code c, Type.Enumeration type) {
        List<String> literals = assembly.program
                .declaration(type.name(), Declaration.Enumeration.class)
                .literals();
        Label[] cases = Stream.generate(Label::new).limit(literals.size()).toArray(Label[]::new);
        Label none = new Label();
        if (cases.length > 0) {
            c.load(c.parameter(0));
            c.asm.tableswitch(0, cases.length - 1, none, cases);
        }
        for (int i = 0; i < cases.length; i++) {
            c.mark(cases[i]);
            c.pushLiteral(literals.get(i));
            c.returnValue(Jvm.STRING);
        }
        c.mark(none);
        c.pushLiteral("");
    }

    private static void append(Code code, String text) {
        code.pushLiteral(text);
        code.concat();
    }
}
