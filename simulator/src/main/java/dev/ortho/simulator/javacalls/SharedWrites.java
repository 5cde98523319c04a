package dev.ortho.simulator.javacalls;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;

/**
 * Follows static objects and read-only arguments through all that one call can run. Static initializers are not part of
 * that: they run once, in a fixed order, before the first call. The analysis merges the calls of a method and the
 * objects of a class, so it may refuse code that is pure.
 */
final class SharedWrites {
    /** The place of whatever is put into an array, or given back to the JDK. */
    private static final String ELSEWHERE = "";

    private final ClassPath classPath;
    private final ReachableCode code;
    private final Set<JavaBody> running = new LinkedHashSet<>();
    private final Set<JavaBody> calledByJdk = new HashSet<>();

    /** By a field's name, a method for its result, or a list of a method and a slot for its parameter. */
    private final Map<Object, Sharing> places = new HashMap<>();

    private boolean changed;
    private boolean writesArguments;
    private @Nullable Refusal refusal;

    private SharedWrites(ClassPath classPath, ReachableCode code) {
        this.classPath = classPath;
        this.code = code;
    }

    /**
     * Whether the call may write into a read-only argument.
     *
     * @throws Refusal if it may change static state
     */
    static boolean mayWriteArguments(JavaBody entry, List<Boolean> readOnly, ClassPath classPath, ReachableCode code) {
        SharedWrites analysis = new SharedWrites(classPath, code);
        analysis.enter(
                entry, readOnly.stream().map(flag -> new Sharing(1, null, flag)).toList());
        code.methods().stream().filter(code::isCallback).forEach(analysis::enterFromJdk);
        while (analysis.changed) {
            analysis.changed = false;
            for (JavaBody method : List.copyOf(analysis.running)) {
                analysis.analyze(method);
            }
        }
        return analysis.writesArguments;
    }

    private void analyze(JavaBody method) {
        try {
            new Analyzer<>(new SharingInterpreter(this, method)).analyze(method.owner().name, method.node());
        } catch (AnalyzerException e) {
            throw new Refusal(method + " has faulty bytecode; compile it again");
        }
        if (refusal != null) {
            throw refusal;
        }
    }

    Sharing parameter(JavaBody method, int slot, Type type) {
        return typed(
                calledByJdk.contains(method) ? at(List.of(method, slot)).or(elsewhere()) : at(List.of(method, slot)),
                type);
    }

    void returned(JavaBody method, Sharing value) {
        put(method, value);
        if (calledByJdk.contains(method)) {
            put(ELSEWHERE, value);
        }
    }

    Sharing elsewhere() {
        return at(ELSEWHERE);
    }

    void storeElsewhere(Sharing value) {
        put(ELSEWHERE, value);
    }

    Sharing load(FieldInsnNode field, Sharing object) {
        Sharing value = field.getOpcode() == Opcodes.GETSTATIC
                ? new Sharing(1, ClassPath.spell(field.owner, field.name), false)
                : object.or(at(key(field)));
        return typed(value, Type.getType(field.desc));
    }

    void store(FieldInsnNode field, Sharing value) {
        put(key(field), value);
    }

    /** Notes that an object is, or may be, changed. The deed leads up to the object's name. */
    void write(JavaBody method, AbstractInsnNode at, Sharing object, String deed) {
        writesArguments |= object.argument();
        if (object.field() != null && refusal == null) {
            refusal = Refusal.impure(
                    method, at, deed + " the static field " + object.field() + ", which all processes would share");
        }
    }

    /** The receiver is the first of the arguments. */
    Sharing call(JavaBody caller, MethodInsnNode call, List<? extends Sharing> arguments) {
        boolean virtual = call.getOpcode() == Opcodes.INVOKEVIRTUAL || call.getOpcode() == Opcodes.INVOKEINTERFACE;
        JavaBody declared = classPath.method(call.owner, call.name, call.desc);
        Sharing result = declared == null ? callJdk(caller, call, arguments) : Sharing.NONE;
        for (JavaBody callee : targets(declared, virtual, call.name + call.desc)) {
            enter(callee, arguments);
            result = result.or(at(callee));
        }
        if (declared != null && declared.is(Opcodes.ACC_ABSTRACT) && isMadeByLambda(call.name)) {
            arguments.forEach(value -> write(caller, call, value, "calls a lambda, which may change"));
            result = result.or(elsewhere());
        }
        return typed(result, Type.getReturnType(call.desc));
    }

    /** A lambda may be called from anywhere, from the moment that it is made. */
    void makeLambda(JavaBody maker, InvokeDynamicInsnNode site, List<? extends Sharing> captured) {
        for (Object argument : site.bsmArgs) {
            if (argument instanceof Handle handle && handle.getTag() > Opcodes.H_PUTSTATIC) {
                JavaBody declared = classPath.method(handle.getOwner(), handle.getName(), handle.getDesc());
                if (declared == null && !Jdk.onlyReads(handle.getOwner(), handle.getName())) {
                    captured.forEach(value -> write(maker, site, value, "refers to a method that may change"));
                }
                boolean virtual = declared == null || declared.isVirtual();
                for (JavaBody target : targets(declared, virtual, handle.getName() + handle.getDesc())) {
                    enterFromJdk(target);
                    enter(target, handle.getTag() == Opcodes.H_NEWINVOKESPECIAL ? List.of() : captured);
                }
            }
        }
    }

    Sharing typed(Sharing value, Type type) {
        boolean mutable =
                type.getSort() == Type.ARRAY || (type.getSort() == Type.OBJECT && !isImmutable(type.getInternalName()));
        return mutable ? value : new Sharing(Math.max(1, type.getSize()), null, false);
    }

    private List<JavaBody> targets(@Nullable JavaBody declared, boolean virtual, String selector) {
        if (!virtual || (declared != null && declared.is(Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL))) {
            return declared == null ? List.of() : List.of(declared);
        }
        return code.methods().stream()
                .filter(method -> method.isVirtual() && method.selector().equals(selector))
                .toList();
    }

    private Sharing callJdk(JavaBody caller, MethodInsnNode call, List<? extends Sharing> arguments) {
        String owner = classPath.jdkAncestor(call.owner);
        if (owner.equals("java/lang/System")) {
            write(caller, call, arguments.get(2), "copies into");
            return Sharing.NONE;
        } else if (!Jdk.onlyReads(owner, call.name)) {
            String deed = "calls " + ClassPath.spell(owner, call.name) + ", which may change";
            arguments.forEach(value -> write(caller, call, value, deed));
            return elsewhere();
        }
        boolean ofFlatArray =
                owner.matches("\\[.") || (owner.equals("java/util/Arrays") && call.desc.matches("\\(\\[[^L\\[].*"));
        return ofFlatArray
                ? Sharing.NONE
                : arguments.stream().map(Sharing.class::cast).reduce(elsewhere(), Sharing::or);
    }

    private boolean isMadeByLambda(String methodName) {
        return code.methods().stream()
                .flatMap(method -> Stream.of(method.node().instructions.toArray()))
                .anyMatch(node -> node instanceof InvokeDynamicInsnNode site && site.name.equals(methodName));
    }

    /** An enum or a record counts if its fields are final, and are numbers or strings. */
    private boolean isImmutable(String className) {
        if (!classPath.has(className)) {
            return Jdk.isImmutable(className);
        }
        ClassNode type = classPath.node(className);
        return Set.of("java/lang/Enum", "java/lang/Record").contains(type.superName)
                && (type.access & Opcodes.ACC_FINAL) != 0
                && type.fields.stream()
                        .filter(field -> (field.access & Opcodes.ACC_STATIC) == 0)
                        .allMatch(field ->
                                (field.access & Opcodes.ACC_FINAL) != 0 && field.desc.matches(".|Ljava/lang/String;"));
    }

    private void enterFromJdk(JavaBody method) {
        changed |= calledByJdk.add(method);
        changed |= running.add(method);
    }

    private void enter(JavaBody method, List<? extends Sharing> arguments) {
        changed |= running.add(method);
        List<Type> types = new ArrayList<>(List.of(Type.getArgumentTypes(method.node().desc)));
        if (!method.is(Opcodes.ACC_STATIC)) {
            types.add(0, Type.getObjectType(method.owner().name));
        }
        int slot = 0;
        for (int i = 0; i < Math.min(arguments.size(), types.size()); i++) {
            put(List.of(method, slot), arguments.get(i));
            slot += types.get(i).getSize();
        }
    }

    private String key(FieldInsnNode field) {
        return classPath.declarer(field.owner, field.name) + "." + field.name;
    }

    private Sharing at(Object place) {
        return places.getOrDefault(place, Sharing.NONE);
    }

    private void put(Object place, Sharing value) {
        Sharing merged = at(place).or(value);
        if (!merged.equals(at(place))) {
            places.put(place, merged);
            changed = true;
        }
    }
}
