package dev.ortho.language.flow;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Limit;
import dev.ortho.ir.Program;
import dev.ortho.ir.Type;
import dev.ortho.ir.Variable;
import dev.ortho.language.scoping.Report;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Refuses structs that double in size from one to the next, until a single variable would fill the memory. */
final class StructSizes {
    private final Program program;
    private final Report report;
    private final Map<String, Long> sizes = new HashMap<>();

    private StructSizes(Program program, Report report) {
        this.program = program;
        this.report = report;
    }

    static void check(Program program, Report report) {
        StructSizes structs = new StructSizes(program, report);
        program.declarations().keySet().forEach(structs::size);
    }

    /** Its fields, with those of the structs among them. One that is too large, or contains itself, counts as empty. */
    private long size(String name) {
        if (!(program.declarations().get(name) instanceof Declaration.Struct struct)) {
            return 0;
        }
        Long known = sizes.putIfAbsent(name, 0L);
        if (known != null) {
            return known;
        }
        long size = 0;
        for (Variable field : struct.fields()) {
            size += 1 + (field.type() instanceof Type.Struct inner ? size(inner.name()) : 0);
        }
        if (size > Limit.STRUCT_SIZE.most()) {
            report.error(
                    struct.location(),
                    "with the structs in it, '" + Type.spell(name, List.of()) + "' has more than " + Limit.STRUCT_SIZE
                            + " fields; use an array");
            return 0;
        }
        sizes.put(name, size);
        return size;
    }
}
