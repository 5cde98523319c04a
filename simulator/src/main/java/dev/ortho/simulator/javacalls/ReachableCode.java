package dev.ortho.simulator.javacalls;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.MethodRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * All of the user's code that the called methods can run, static initializers included. Each use of the JDK in it is
 * checked. Other methods, such as a {@code main} that prints, do not matter, and are left out of the design.
 */
final class ReachableCode {
    private final ClassPath classPath;
    private final Map<String, ClassNode> classes = new TreeMap<>();
    private final Set<JavaBody> methods = new LinkedHashSet<>();
    private final Deque<JavaBody> unread = new ArrayDeque<>();

    /** The selectors of virtual calls in that code, and of those that the JDK may make. */
    private final Set<String> selectors = new HashSet<>();

    private final Set<String> callbacks = new HashSet<>();

    ReachableCode(ClassPath classPath) {
        this.classPath = classPath;
    }

    void add(JavaBody entry) {
        unread.clear();
        reach(entry);
        while (!unread.isEmpty()) {
            while (!unread.isEmpty()) {
                read(unread.remove());
            }
            List.copyOf(classes.values()).stream()
                    .flatMap(type -> type.methods.stream().map(method -> new JavaBody(type, method)))
                    .filter(method -> method.isVirtual() && selectors.contains(method.selector()))
                    .forEach(this::reach);
        }
    }

    Set<JavaBody> methods() {
        return methods;
    }

    boolean isCallback(JavaBody method) {
        return method.isVirtual() && callbacks.contains(method.selector());
    }

    /** The class files, in the order of their names. */
    Map<String, byte[]> pruned() {
        Map<String, byte[]> files = new TreeMap<>();
        classes.forEach((name, type) -> {
            ClassWriter writer = new ClassWriter(0);
            type.methods.removeIf(method -> !methods.contains(new JavaBody(type, method)));
            type.accept(writer);
            files.put(name, writer.toByteArray());
        });
        return files;
    }

    private void reach(JavaBody method) {
        if (methods.add(method)) {
            unread.add(method);
            load(method.owner().name);
        }
    }

    private void load(String name) {
        if (ClassPath.isJdk(name)) {
            return;
        }
        for (ClassNode type : classPath.hierarchy(name)) {
            if (classes.putIfAbsent(type.name, type) == null) {
                Stream.concat(Stream.ofNullable(type.superName), type.interfaces.stream())
                        .filter(ClassPath::isJdk)
                        .forEach(this::noteCallbacks);
                // The JDK finds an enum's values by reflection.
                type.methods.stream()
                        .filter(method -> method.name.equals("<clinit>")
                                || (method.name.equals("values") && (type.access & Opcodes.ACC_ENUM) != 0))
                        .forEach(method -> reach(new JavaBody(type, method)));
                if (type.nestHostClass != null) {
                    load(type.nestHostClass);
                }
            }
        }
    }

    private void noteCallbacks(String jdkClass) {
        Jdk.find(jdkClass).stream()
                .flatMap(type -> Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods())))
                .map(method -> method.getName() + Type.getMethodDescriptor(method))
                .filter(selector -> !selector.equals("finalize()V"))
                .forEach(selector -> {
                    callbacks.add(selector);
                    selectors.add(selector);
                });
    }

    private void read(JavaBody method) {
        if (method.is(Opcodes.ACC_NATIVE)) {
            throw Refusal.impure(method, null, "is native code");
        }
        loadMentionedClasses(method.node());
        for (AbstractInsnNode instruction : method.node().instructions) {
            if (instruction instanceof MethodInsnNode call) {
                call(method, call, call.owner, call.name, call.desc);
            } else if (instruction instanceof FieldInsnNode field) {
                load(field.owner);
                String declarer = classPath.declarer(field.owner, field.name);
                if (ClassPath.isJdk(declarer) && !Jdk.isPure(declarer, field.name, "")) {
                    throw Refusal.impure(method, field, "uses " + ClassPath.spell(declarer, field.name));
                }
            } else if (instruction instanceof InvokeDynamicInsnNode dynamic) {
                for (Object argument : dynamic.bsmArgs) {
                    if (argument instanceof Handle target && target.getTag() > Opcodes.H_PUTSTATIC) {
                        call(method, dynamic, target.getOwner(), target.getName(), target.getDesc());
                    }
                }
            }
        }
    }

    private void call(JavaBody caller, AbstractInsnNode at, String owner, String name, String descriptor) {
        load(owner);
        selectors.add(name + descriptor);
        JavaBody callee = classPath.method(owner, name, descriptor);
        String jdkOwner = classPath.jdkAncestor(owner);
        if (callee != null) {
            reach(callee);
        } else if (!Jdk.isPure(jdkOwner, name, descriptor)) {
            throw Refusal.impure(caller, at, "calls " + ClassPath.spell(jdkOwner, name) + Jdk.reason(jdkOwner));
        }
    }

    /** The JVM's verifier loads classes that no instruction uses. */
    private void loadMentionedClasses(MethodNode method) {
        Remapper collector = new Remapper(Opcodes.ASM9) {
            @Override
            public String map(String name) {
                if (classPath.has(name)) {
                    load(name);
                }
                return name;
            }
        };
        collector.mapMethodDesc(method.desc);
        method.accept(new MethodRemapper(new MethodNode(), collector));
    }
}
