package dev.ortho.simulator.javacalls;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Interpreter;

/** What each instruction of one method does to the sharing of values. */
final class SharingInterpreter extends Interpreter<Sharing> {
    /** It tells the size of a result from the instruction alone. */
    private final BasicInterpreter sizes = new BasicInterpreter();

    private final SharedWrites analysis;
    private final JavaBody method;

    SharingInterpreter(SharedWrites analysis, JavaBody method) {
        super(Opcodes.ASM9);
        this.analysis = analysis;
        this.method = method;
    }

    @Override
    public @Nullable Sharing newValue(@Nullable Type type) {
        if (Type.VOID_TYPE.equals(type)) {
            return null;
        }
        return type == null ? Sharing.NONE : analysis.typed(Sharing.NONE, type);
    }

    @Override
    public Sharing newParameterValue(boolean isInstanceMethod, int local, Type type) {
        return analysis.parameter(method, local, type);
    }

    @Override
    public Sharing newOperation(AbstractInsnNode node) throws AnalyzerException {
        return node instanceof FieldInsnNode field ? analysis.load(field, Sharing.NONE) : own(sizes.newOperation(node));
    }

    @Override
    public Sharing copyOperation(AbstractInsnNode node, Sharing value) {
        return value;
    }

    @Override
    public Sharing unaryOperation(AbstractInsnNode node, Sharing value) throws AnalyzerException {
        if (node instanceof FieldInsnNode field) {
            if (node.getOpcode() == Opcodes.PUTSTATIC) {
                analysis.write(method, node, new Sharing(1, ClassPath.spell(field.owner, field.name), false), "writes");
            }
            return analysis.load(field, value);
        } else if (node instanceof TypeInsnNode cast && node.getOpcode() == Opcodes.CHECKCAST) {
            return analysis.typed(value, Type.getObjectType(cast.desc));
        }
        return own(sizes.unaryOperation(node, BasicValue.INT_VALUE));
    }

    @Override
    public Sharing binaryOperation(AbstractInsnNode node, Sharing left, Sharing right) throws AnalyzerException {
        if (node instanceof FieldInsnNode field) {
            analysis.write(method, node, left, "writes into");
            analysis.store(field, right);
        } else if (node.getOpcode() == Opcodes.AALOAD) {
            return left.or(analysis.elsewhere());
        }
        return own(sizes.binaryOperation(node, BasicValue.INT_VALUE, BasicValue.INT_VALUE));
    }

    @Override
    public Sharing ternaryOperation(AbstractInsnNode node, Sharing array, Sharing index, Sharing value) {
        analysis.write(method, node, array, "writes into");
        analysis.storeElsewhere(value);
        return Sharing.NONE;
    }

    @Override
    public Sharing naryOperation(AbstractInsnNode node, List<? extends Sharing> values) {
        if (node instanceof MethodInsnNode call) {
            return analysis.call(method, call, values);
        } else if (node instanceof InvokeDynamicInsnNode site) {
            analysis.makeLambda(method, site, values);
            return analysis.typed(Sharing.NONE, Type.getReturnType(site.desc));
        }
        return Sharing.NONE;
    }

    @Override
    public void returnOperation(AbstractInsnNode node, Sharing value, Sharing expected) {
        analysis.returned(method, value);
    }

    @Override
    public Sharing merge(Sharing known, Sharing other) {
        return known.or(other);
    }

    private static Sharing own(@Nullable BasicValue value) {
        return value == null ? Sharing.NONE : new Sharing(value.getSize(), null, false);
    }
}
