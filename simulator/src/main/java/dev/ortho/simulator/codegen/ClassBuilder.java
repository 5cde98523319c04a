package dev.ortho.simulator.codegen;

import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.Location;
import dev.ortho.simulator.image.Image;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** One class under construction. */
final class ClassBuilder {

    final String name;
    private final ClassNode node = new ClassNode();
    private final List<Code> methods = new ArrayList<>();
    private final Map<String, Location> methodLocations = new HashMap<>();
    private final Set<String> fields = new HashSet<>();
    private final Map<Integer, Image.Site> marks = new HashMap<>();
    private final @Nullable Location location;

    /** Until a class is written, a line number in its code is a position in this list. Its annexes share it. */
    private final List<Image.Site> sites;

    ClassBuilder(String name, String superName, @Nullable Location location) {
        this(name, superName, location, new ArrayList<>());
    }

    private ClassBuilder(String name, String superName, @Nullable Location location, List<Image.Site> sites) {
        this.sites = sites;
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
        Code code = new Code(this, method);
        methods.add(code);
        return code;
    }

    /** Notes where to report it, should the method be too large. */
    void locate(String methodName, Location where) {
        methodLocations.put(methodName, where);
    }

    /** The number by which code names a site. */
    int number(Image.Site site) {
        sites.add(site);
        return sites.size() - 1;
    }

    /** The number by which the running code names a site. No line has it. */
    int mark(Image.Site site) {
        int mark = LineTable.MAX_LINE + 1 + marks.size();
        marks.put(mark, site);
        return mark;
    }

    ClassBuilder annex(int number) {
        return new ClassBuilder(name + "$" + number, Jvm.OBJECT, location, sites);
    }

    /** The class, and those that hold what it has no room for. */
    List<Image.ClassFile> build(Splitter.Sizes sizes) {
        Annexes annexes = new Annexes(this);
        List<Code> movable = methods.stream().filter(Code::isMovable).toList();
        for (Code method : movable) {
            if (Listing.bytes(method.node) > sizes.longest()) {
                Splitter.split(method, sizes.part(), annexes);
            }
        }
        Optional<Image.ClassFile> own = write();
        if (own.isEmpty()) {
            movable.forEach(annexes::adopt);
            own = write();
        }
        return Stream.concat(Stream.of(own), annexes.classes().stream().map(ClassBuilder::write))
                .map(file -> file.orElseThrow(
                        () -> new InvalidModelException(location, "this has too many members to compile; divide it")))
                .toList();
    }

    /** Empty if the class is too large. */
    private Optional<Image.ClassFile> write() {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
            @Override
            protected String getCommonSuperClass(String a, String b) {
                return Jvm.OBJECT; // Values of two classes never meet where code goes on to use them.
            }
        };
        LineTable lines = new LineTable(sites, writer);
        try {
            node.accept(lines);
            lines.sites().putAll(marks);
            return lines.isFull()
                    ? Optional.empty()
                    : Optional.of(new Image.ClassFile(name, writer.toByteArray(), lines.sites()));
        } catch (MethodTooLargeException e) {
            throw new InvalidModelException(
                    methodLocations.getOrDefault(e.getMethodName(), location),
                    "this is too large to compile (about 10 MB of bytecode); split it into smaller functions");
        } catch (ClassTooLargeException e) {
            return Optional.empty();
        }
    }
}
