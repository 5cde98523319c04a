package dev.ortho.simulator.javacalls;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** A method of one of the user's classes. */
record JavaBody(ClassNode owner, MethodNode node) {
    /** What a virtual call dispatches on. */
    String selector() {
        return node.name + node.desc;
    }

    boolean is(int access) {
        return (node.access & access) != 0;
    }

    boolean isVirtual() {
        return !is(Opcodes.ACC_STATIC) && !node.name.equals("<init>");
    }

    @Override
    public String toString() {
        return ClassPath.spell(owner.name, node.name);
    }
}
