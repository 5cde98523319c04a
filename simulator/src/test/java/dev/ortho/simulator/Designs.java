package dev.ortho.simulator;

import static org.junit.jupiter.api.Assertions.assertNotNull;

import dev.ortho.ir.SourceFile;
import dev.ortho.language.Checked;
import dev.ortho.language.Frontend;
import dev.ortho.library.StandardLibrary;
import dev.ortho.mapping.Design;
import dev.ortho.mapping.Elaborator;
import dev.ortho.simulator.codegen.CodeStore;
import dev.ortho.simulator.codegen.Compiler;
import dev.ortho.simulator.codegen.Request;
import dev.ortho.simulator.image.Image;
import java.util.List;
import java.util.Map;

/** Designs from model text, for the tests of the back end. */
public final class Designs {
    private static final Frontend FRONTEND = new Frontend();

    private Designs() {}

    public static Design of(String text) {
        return ofFile("import ortho.channels.*;\n" + text);
    }

    /** For a text that has its own imports. */
    public static Design ofFile(String text) {
        SourceFile file = new SourceFile("m.ortho", text, false);
        Checked checked = FRONTEND.check(List.of(file), StandardLibrary::sources);
        assertNotNull(checked.program(), () -> checked.diagnostics().get(0).render());
        return Elaborator.elaborate(checked.program(), null, Map.of());
    }

    /** For an ordinary run that may use several threads. */
    public static Image compile(
            Design design,
            dev.ortho.simulator.analysis.Optimization level,
            dev.ortho.simulator.kernel.Scheduler scheduler) {
        return Compiler.compile(design, new Request(level, scheduler, true, false), CodeStore.NONE);
    }
}
