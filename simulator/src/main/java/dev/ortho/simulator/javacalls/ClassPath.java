package dev.ortho.simulator.javacalls;

import dev.ortho.project.JavaClass;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;

/** The user's classes, by the names that they give themselves, wherever in a library they lie. */
final class ClassPath {
    /** A class file's version is its Java release plus this. */
    private static final int VERSION_OFFSET = 44;

    private static final int VERSION_POSITION = 6;
    private static final Pattern JDK = Pattern.compile("(\\[|java/|javax/|jdk/|sun/).*");

    private final Map<String, List<JavaClass>> files = new HashMap<>();
    private final Map<String, ClassNode> parsed = new HashMap<>();

    ClassPath(List<JavaClass> classes) {
        for (JavaClass file : classes) {
            files.computeIfAbsent(nameOf(file), name -> new ArrayList<>()).add(file);
        }
    }

    static boolean isJdk(String name) {
        return JDK.matcher(name).matches();
    }

    /** A member as a message shows it. */
    static String spell(String owner, String member) {
        String type = owner.replace('/', '.').replaceFirst("^java\\.lang\\.(?=[A-Z])", "");
        return switch (member) {
            case "<init>" -> "a constructor of " + type;
            case "<clinit>" -> "the static initializer of " + type;
            default -> type + "." + member;
        };
    }

    Set<String> names() {
        return files.keySet();
    }

    boolean has(String name) {
        return !isJdk(name) && files.containsKey(name);
    }

    JavaClass file(String name) {
        List<JavaClass> found = files.get(name);
        if (found == null) {
            throw new Refusal("this needs the Java class " + name.replace('/', '.')
                    + ", which no library has; add its folder or jar with --path");
        }
        for (JavaClass other : found) {
            if (!Arrays.equals(other.code(), found.get(0).code())) {
                throw new Refusal("the Java class " + name.replace('/', '.') + " is defined both by "
                        + found.get(0).origin() + " and by " + other.origin() + "; remove one of them");
            }
        }
        return found.get(0);
    }

    ClassNode node(String name) {
        return parsed.computeIfAbsent(name, key -> parse(file(key)));
    }

    /** The class, its superclasses, and then their interfaces, as far as they are the user's. */
    List<ClassNode> hierarchy(String name) {
        Set<String> names = new LinkedHashSet<>();
        String next = name;
        while (next != null && !isJdk(next) && names.add(next)) {
            next = node(next).superName;
        }
        List<ClassNode> found = new ArrayList<>(names.stream().map(this::node).toList());
        for (int i = 0; i < found.size(); i++) {
            found.get(i).interfaces.stream()
                    .filter(parent -> !isJdk(parent) && names.add(parent))
                    .forEach(parent -> found.add(node(parent)));
        }
        return found;
    }

    /** Null if the JDK declares it. */
    @Nullable
    JavaBody method(String owner, String name, String descriptor) {
        return hierarchy(owner).stream()
                .flatMap(type -> type.methods.stream().map(method -> new JavaBody(type, method)))
                .filter(method -> method.selector().equals(name + descriptor))
                .findFirst()
                .orElse(null);
    }

    /** The name of the class that declares a field. */
    String declarer(String owner, String field) {
        for (ClassNode type : hierarchy(owner)) {
            for (FieldNode declared : type.fields) {
                if (declared.name.equals(field)) {
                    return type.name;
                }
            }
        }
        return jdkAncestor(owner);
    }

    String jdkAncestor(String name) {
        return isJdk(name)
                ? name
                : hierarchy(name).stream()
                        .map(type -> type.superName)
                        .filter(parent -> parent != null && isJdk(parent))
                        .findFirst()
                        .orElse("java/lang/Object");
    }

    /** A file that cannot be read goes by its path, so that it matters only if it is needed. */
    private static String nameOf(JavaClass file) {
        try {
            return new ClassReader(file.code()).getClassName();
        } catch (RuntimeException e) {
            return file.path();
        }
    }

    private static ClassNode parse(JavaClass file) {
        ClassNode node = new ClassNode();
        try {
            ByteBuffer header = ByteBuffer.wrap(file.code());
            int release = header.getShort(VERSION_POSITION) - VERSION_OFFSET;
            if (header.getInt() == 0xCAFEBABE && release > Runtime.version().feature()) {
                throw new Refusal(file.origin() + " is compiled for Java " + release + ", but this is Java "
                        + Runtime.version().feature() + "; compile it with --release "
                        + Runtime.version().feature());
            }
            new ClassReader(file.code()).accept(node, 0);
            return node;
        } catch (IllegalArgumentException | IndexOutOfBoundsException | NegativeArraySizeException e) {
            throw new Refusal(file.origin() + " is not an intact class file; compile it again");
        }
    }
}
