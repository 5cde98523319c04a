package dev.ortho.simulator.codegen;

import dev.ortho.builtins.Times;
import dev.ortho.ir.Operator;
import dev.ortho.ir.Type;
import dev.ortho.ir.Type.Primitive;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** The instructions for operators and numeric conversions, on operands that are on the stack. */
final class Arithmetic {
    private Arithmetic() {}

    /** Whether the operation can fail, and so needs a site. */
    static boolean canFail(Operator operator, Type left, Type right) {
        return operator == Operator.DIVIDE
                || operator == Operator.REMAINDER
                || left == Primitive.TIME
                || right == Primitive.TIME;
    }

    /** Any operator but a comparison and the two that short-circuit. A time is the left operand, if there is one. */
    static void apply(Code code, Operator operator, Type left, Type right, String descriptor) {
        if (left == Primitive.STRING) {
            code.concat();
        } else if (left == Primitive.TIME) {
            onTime(code, operator, right);
        } else {
            code.op(Jvm.type(descriptor).getOpcode(intOpcode(operator)));
        }
    }

    /** Jumps if the comparison of two numbers has the given result. */
    static void compare(Code code, Operator operator, String descriptor, boolean result, Label target) {
        int holds = switch (operator) {
            case EQUAL -> Opcodes.IFEQ;
            case NOT_EQUAL -> Opcodes.IFNE;
            case LESS -> Opcodes.IFLT;
            case GREATER_OR_EQUAL -> Opcodes.IFGE;
            case GREATER -> Opcodes.IFGT;
            default -> Opcodes.IFLE;
        };
        // The six come in pairs of opposites.
        int opcode = result ? holds : Opcodes.IFEQ + ((holds - Opcodes.IFEQ) ^ 1);
        boolean nanIsGreater = operator == Operator.LESS || operator == Operator.LESS_OR_EQUAL;
        switch (descriptor) {
            case "J" -> code.op(Opcodes.LCMP);
            case "F" -> code.op(nanIsGreater ? Opcodes.FCMPG : Opcodes.FCMPL);
            case "D" -> code.op(nanIsGreater ? Opcodes.DCMPG : Opcodes.DCMPL);
            default -> opcode += Opcodes.IF_ICMPEQ - Opcodes.IFEQ;
        }
        code.jump(opcode, target);
    }

    static void convert(Code code, Type from, String fromDescriptor, Type to, String toDescriptor) {
        code.asm.cast(Jvm.type(fromDescriptor), Jvm.type(toDescriptor));
        if (to == Primitive.BYTE && from != Primitive.BYTE) {
            code.asm.iconst(0xFF);
            code.op(Opcodes.IAND);
        } else if (to == Primitive.SHORT && from != Primitive.BYTE && from != Primitive.SHORT) {
            code.op(Opcodes.I2S);
        }
    }

    private static void onTime(Code code, Operator operator, Type right) {
        String method = switch (operator) {
            case ADD -> "add";
            case SUBTRACT -> "subtract";
            case MULTIPLY -> "multiply";
            case DIVIDE -> right == Primitive.TIME ? "ratio" : "divide";
            default -> "remainder";
        };
        code.call(Times.class, method, long.class, right == Primitive.DOUBLE ? double.class : long.class);
    }

    private static int intOpcode(Operator operator) {
        return switch (operator) {
            case ADD -> Opcodes.IADD;
            case SUBTRACT -> Opcodes.ISUB;
            case MULTIPLY -> Opcodes.IMUL;
            case DIVIDE -> Opcodes.IDIV;
            case REMAINDER -> Opcodes.IREM;
            case SHIFT_LEFT -> Opcodes.ISHL;
            case SHIFT_RIGHT -> Opcodes.ISHR;
            case SHIFT_RIGHT_UNSIGNED -> Opcodes.IUSHR;
            case AND -> Opcodes.IAND;
            case OR -> Opcodes.IOR;
            case XOR -> Opcodes.IXOR;
            default -> throw new IllegalArgumentException(operator + " is a jump");
        };
    }
}
