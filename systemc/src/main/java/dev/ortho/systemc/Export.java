package dev.ortho.systemc;

import dev.ortho.builtins.Times;
import dev.ortho.ir.Declaration;
import dev.ortho.ir.Diagnostic;
import dev.ortho.mapping.Design;
import dev.ortho.simulator.analysis.Optimization;
import dev.ortho.simulator.analysis.Preparation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * An exported design.
 *
 * @param files the text of each, by its path in the output folder
 * @param notes what the user must still write
 */
record Export(Map<String, String> files, List<Diagnostic> warnings, List<String> notes) {
    /** The limit is in picoseconds, and {@link Long#MAX_VALUE} for none. */
    static Export of(Design design, Optimization level, boolean nativeChannels, long until) {
        Context context = new Context(Preparation.of(design, level, false, false), nativeChannels);
        Variants variants = new Variants(context);
        Map<String, String> files = Resources.runtime();
        List<String> headers = new ArrayList<>();
        Namer fileNames = new Namer();
        for (Variant variant : variants.all()) {
            boolean isMedium = variant.component.kind() == Declaration.Component.Kind.MEDIUM;
            // Some file systems ignore case.
            String lower = variant.className.toLowerCase(Locale.ROOT);
            String suffix = fileNames.claim("f" + lower).substring(lower.length() + 1);
            String path = (isMedium ? "media/" : "processes/") + variant.className + suffix + ".h";
            String origin = Globals.simpleName(variant.component.name()) + ", from "
                    + Comments.fileOf(variant.component.location());
            files.put(
                    "model/" + path,
                    header(origin, List.of("../functions.h"), new ComponentWriter(context, variant).write()));
            headers.add("model/" + path);
        }
        TypeWriter types = new TypeWriter(context);
        FunctionWriter functions = new FunctionWriter(context);
        writeNeeded(context.globals, types, functions);
        NetlistWriter netlists = new NetlistWriter(context, variants);
        String top = netlists.writeAll();
        writeNeeded(context.globals, types, functions);

        files.put("model/types.h", header("The enums, structs and interfaces", List.of("../ortho.h"), types.finish()));
        List<String> notes = new ArrayList<>();
        if (!functions.foreign.isEmpty()) {
            files.put(
                    "model/foreign.h",
                    header(
                            "The functions that the model has in Java. Define them in a .cpp file of your own",
                            List.of("types.h"),
                            functions.foreign));
            notes.add("define the functions of model/foreign.h in a .cpp file");
        }
        files.put(
                "model/functions.h",
                header(
                        "The constants and functions",
                        List.of(functions.foreign.isEmpty() ? "types.h" : "foreign.h"),
                        functions.finish()));
        headers.sort(Comparator.naturalOrder());
        headers.add(0, "model/functions.h");
        files.put("model.h", header("The netlists. The top one is " + top, headers, netlists.text()));
        if (design.instances().stream().anyMatch(instance -> Boundary.portOf(instance.component()) != null)) {
            notes.add("write an sc_main that includes model.h, binds the ports of an ortho::model::" + top
                    + " and returns " + run(until));
        } else {
            files.put("main.cpp", main(top, until));
        }
        return new Export(files, variants.warnings, notes);
    }

    private static void writeNeeded(Globals globals, TypeWriter types, FunctionWriter functions) {
        while (!globals.newFunctions.isEmpty() || !globals.newDeclarations.isEmpty()) {
            if (!globals.newFunctions.isEmpty()) {
                functions.add(globals.newFunctions.remove());
            } else if (globals.newDeclarations.element() instanceof Declaration.Constant constant) {
                globals.newDeclarations.remove();
                functions.add(constant);
            } else {
                types.add(globals.newDeclarations.remove());
            }
        }
    }

    private static String header(String title, List<String> includes, Lines content) {
        Lines text = new Lines().add("// " + title + ".").add("#pragma once").add("");
        includes.forEach(include -> text.add("#include \"" + include + "\""));
        return text.add("")
                .add("namespace ortho::model {")
                .addApart(content)
                .add("")
                .add("}  // namespace ortho::model")
                .render();
    }

    private static String main(String top, long until) {
        return """
                #include "model.h"

                int sc_main(int, char**) {
                  const auto top = std::make_unique<ortho::model::%s>("%s");
                  return %s;
                }
                """.formatted(top, top, run(until));
    }

    private static String run(long until) {
        return "ortho::run("
                + (until == Long.MAX_VALUE ? "" : "ortho::Time{" + until + "} /* " + Times.format(until) + " */") + ")";
    }
}
