package dev.ortho.simulator.javacalls;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Diagnostic;
import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.JavaTypes;
import dev.ortho.ir.Program;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Spelling;
import dev.ortho.ir.Variable;
import dev.ortho.project.JavaClass;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/** Gives a checked program the code of the Java methods that it names. */
public final class JavaLinker {
    private final ClassPath classPath;
    private final ReachableCode code;

    private JavaLinker(List<JavaClass> classes) {
        classPath = new ClassPath(classes);
        code = new ReachableCode(classPath);
    }

    /**
     * The program with its {@link Declaration.JavaClasses}.
     *
     * @throws InvalidModelException with each method that is missing, is of another type, or is not pure
     */
    public static Program link(Program program, List<JavaClass> classes) {
        List<Routine> functions = program.functions().values().stream()
                .filter(function -> function.kind() == Routine.Kind.JAVA)
                .toList();
        return functions.isEmpty() ? program : new JavaLinker(classes).linkAll(program, functions);
    }

    /** The files, as they were compiled, of the classes that a linked program uses. */
    public static Map<String, byte[]> classFiles(Program linked, List<JavaClass> classes) {
        Map<String, byte[]> files = new TreeMap<>();
        if (linked.declarations().get(Declaration.JavaClasses.NAME) instanceof Declaration.JavaClasses used) {
            ClassPath classPath = new ClassPath(classes);
            used.code()
                    .keySet()
                    .forEach(name -> files.put(name, classPath.file(name).code()));
        }
        return files;
    }

    private Program linkAll(Program program, List<Routine> functions) {
        Map<String, Declaration> declarations = new LinkedHashMap<>(program.declarations());
        Map<Routine, JavaBody> entries = new HashMap<>();
        forEach(program, functions, (function, named) -> {
            JavaBody entry = find(function, named);
            if (entry != null) {
                code.add(entry);
                entries.put(function, entry);
            }
        });
        forEach(program, functions, (function, named) -> {
            JavaBody entry = entries.get(function);
            if (entry != null) {
                List<Boolean> readOnly = function.parameters().stream()
                        .map(parameter -> parameter.kind() != Variable.Kind.REFERENCE)
                        .toList();
                boolean writes = SharedWrites.mayWriteArguments(entry, readOnly, classPath, code);
                declarations.put(
                        named.name(),
                        new Declaration.JavaMethod(
                                named.name(), entry.owner().name, named.method(), writes, named.location()));
            }
        });
        Map<String, String> encoded = new TreeMap<>();
        code.pruned()
                .forEach((name, file) -> encoded.put(name, Base64.getEncoder().encodeToString(file)));
        Declaration classes =
                new Declaration.JavaClasses(encoded, functions.get(0).location());
        declarations.put(classes.name(), classes);
        return new Program(Collections.unmodifiableMap(declarations), program.functions());
    }

    private static void forEach(
            Program program, List<Routine> functions, BiConsumer<Routine, Declaration.JavaMethod> step) {
        List<Diagnostic> errors = new ArrayList<>();
        for (Routine function : functions) {
            Declaration.JavaMethod named =
                    program.declaration(Declaration.JavaMethod.nameFor(function), Declaration.JavaMethod.class);
            try {
                step.accept(function, named);
            } catch (Refusal refusal) {
                errors.add(Diagnostic.error(named.location(), String.valueOf(refusal.getMessage())));
            }
        }
        if (!errors.isEmpty()) {
            throw new InvalidModelException(errors);
        }
    }

    /** Null for a method of the JDK's own. */
    private @Nullable JavaBody find(Routine function, Declaration.JavaMethod named) {
        String owner = named.className().replace('.', '/');
        String descriptor = JavaTypes.of(function).toMethodDescriptorString();
        if (ClassPath.isJdk(owner)) {
            checkJdk(function, named, owner, descriptor);
            return null;
        }
        ClassNode type = classPath.node(nested(owner));
        JavaBody entry = classPath.method(type.name, named.method(), descriptor);
        if (entry == null) {
            List<String> others = type.methods.stream()
                    .filter(method -> method.name.equals(named.method()))
                    .map(method -> "'" + spell(method.name, method.desc) + "'")
                    .toList();
            throw new Refusal(lacks(named, descriptor)
                    + (others.isEmpty()
                            ? Spelling.suggest(
                                    named.method(), type.methods.stream().map(method -> method.name))
                            : "; it has " + String.join(" and ", others)));
        } else if (!entry.is(Opcodes.ACC_STATIC) || !entry.is(Opcodes.ACC_PUBLIC)) {
            throw new Refusal("the Java method " + entry + " must be public and static");
        } else if ((entry.owner().access & Opcodes.ACC_PUBLIC) == 0
                || (entry.owner().access & Opcodes.ACC_INTERFACE) != 0) {
            throw new Refusal("the Java method " + entry + " must be in a public class");
        }
        return entry;
    }

    /** A nested class may be named with dots, as in Java. */
    private String nested(String owner) {
        return classPath.has(owner)
                ? owner
                : classPath.names().stream()
                        .filter(name -> name.replace('$', '/').equals(owner))
                        .min(Comparator.naturalOrder())
                        .orElse(owner);
    }

    private static void checkJdk(Routine function, Declaration.JavaMethod named, String owner, String descriptor) {
        try {
            Class<?> type = Jdk.find(owner).orElseThrow(ClassNotFoundException::new);
            MethodHandles.publicLookup().findStatic(type, named.method(), JavaTypes.of(function));
            if (type.isInterface()) {
                throw new Refusal("the Java method " + ClassPath.spell(owner, named.method()) + " must be in a class");
            }
        } catch (ReflectiveOperationException e) {
            throw new Refusal(lacks(named, descriptor));
        }
        if (!Jdk.isPure(owner, named.method(), descriptor)) {
            throw new Refusal("this Java method is not known to be pure");
        }
    }

    private static String lacks(Declaration.JavaMethod named, String descriptor) {
        return "the Java class " + named.className() + " has no static method '" + spell(named.method(), descriptor)
                + "'";
    }

    private static String spell(String method, String descriptor) {
        Function<org.objectweb.asm.Type, String> simple =
                type -> type.getClassName().replaceFirst(".*\\.", "");
        return simple.apply(org.objectweb.asm.Type.getReturnType(descriptor)) + " " + method
                + Stream.of(org.objectweb.asm.Type.getArgumentTypes(descriptor))
                        .map(simple)
                        .collect(Collectors.joining(", ", "(", ")"));
    }
}
