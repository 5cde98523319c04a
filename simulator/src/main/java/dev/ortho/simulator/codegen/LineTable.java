package dev.ortho.simulator.codegen;

import dev.ortho.simulator.image.Image;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Gives the sites of a class their line numbers as it is written. A stack trace has no columns, so only the first site of
 * a line gets the line's own number; the others count down from the top.
 */
final class LineTable extends ClassVisitor {
    static final int MAX_LINE = 0xFFFF;

    private final List<Image.Site> named;
    private final Map<Integer, Image.Site> sites = new TreeMap<>();
    private final Map<Image.Site, Integer> lines = new HashMap<>();
    private int spareLine = MAX_LINE;

    /** The code that comes in names each site by its position in the list. */
    LineTable(List<Image.Site> named, ClassVisitor writer) {
        super(Opcodes.ASM9, writer);
        this.named = named;
    }

    /** By line number. */
    Map<Integer, Image.Site> sites() {
        return sites;
    }

    /** Whether there were more sites than numbers. */
    boolean isFull() {
        return spareLine == 0;
    }

    @Override
    public MethodVisitor visitMethod(
            int access, String name, String descriptor, String signature, String[] exceptions) {
        return new MethodVisitor(api, super.visitMethod(access, name, descriptor, signature, exceptions)) {
            @Override
            public void visitLineNumber(int site, Label start) {
                super.visitLineNumber(lines.computeIfAbsent(named.get(site), LineTable.this::assign), start);
            }
        };
    }

    private int assign(Image.Site site) {
        int line = site.location().line();
        if (line > MAX_LINE || sites.containsKey(line)) {
            while (spareLine > 0 && sites.containsKey(spareLine)) {
                spareLine--;
            }
            line = spareLine;
        }
        sites.put(line, site);
        return line;
    }
}
