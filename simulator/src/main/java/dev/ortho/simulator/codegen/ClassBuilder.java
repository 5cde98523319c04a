package dev.ortho.simulator.codegen;

import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.Location;
import dev.ortho.simulator.image.Image;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** One class under construction. */
final class ClassBuilder {
    private static final int MAX_LINE = 0xFFFF;

    final String name;
    private final ClassNode node = new ClassNode();
    private final Map<Integer, Image.Site> sites = new TreeMap<>();
    private final Map<Image.Site, Integer> lines = new HashMap<>();
    private final Map<String, Location> methodLocations = new HashMap<>();
    private final Set<String> fields = new HashSet<>();
    private final @Nullable Location location;
    private int spareLine = MAX_LINE;

    ClassBuilder(String name, String superName, @Nullable Location location) {
        this.name = name;
        this.location = location;
        node.visit(Opcodes.V17, Opcodes.ACC_PUBLIC | Opcodes.ACC_SUPER, name, null, superName, null);
        if (location != null) {
            node.visitSource(location.file().name(), null);
        }
        Code constructor = method(0, "<init>", "()V");
        constructor.loadThis();
        constructor.asm.invokespecial(superName, "<init>", "()V", false);
        constructor.returnValue("V");
    }

    /** Adds a field, unless it is there. */
    void field(int access, String fieldName, String descriptor) {
        if (fields.add(fieldName)) {
            node.visitField(Opcodes.ACC_PUBLIC | access, fieldName, descriptor, null, null);
        }
    }

    Code method(int access, String methodName, String descriptor) {
        MethodNode method = new MethodNode(Opcodes.ACC_PUBLIC | access, methodName, descriptor, null, null);
        node.methods.add(method);
        return new Code(this, method);
    }

    /** Notes where to report it, should the method be too large. */
    void locate(String methodName, Location where) {
        methodLocations.put(methodName, where);
    }

    /**
     * The number for a site in the line table. A stack trace has no columns, so only the first site of a line gets the
     * line's own number; the others count down from the top. When those run out, a line's sites share its number.
     */
    int lineFor(Image.Site site) {
        return lines.computeIfAbsent(site, s -> {
            int line = Math.min(s.location().line(), MAX_LINE);
            if (sites.containsKey(line)) {
                while (spareLine > line && sites.containsKey(spareLine)) {
                    spareLine--;
                }
                line = Math.max(line, spareLine);
            }
            sites.putIfAbsent(line, s);
            return line;
        });
    }

    Image.ClassFile build() {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
            @Override
            protected String getCommonSuperClass(String a, String b) {
                return Jvm.OBJECT; // Values of two classes never meet where code goes on to use them.
            }
        };
        try {
            node.accept(writer);
            return new Image.ClassFile(name, writer.toByteArray(), sites);
        } catch (MethodTooLargeException e) {
            throw new InvalidModelException(
                    methodLocations.getOrDefault(e.getMethodName(), location),
                    "this is too large to compile (64 KB of bytecode); split it into smaller functions");
        } catch (ClassTooLargeException e) {
            throw new InvalidModelException(location, "this is too large to compile; move part of it to another file");
        }
    }
}
