package dev.ortho.eclipse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.ortho.eclipse.driver.Driver;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Installs the plugin from its update site into a real Eclipse, where the {@link Driver} then uses it as a person would.
 * Each of the driver's steps is one test. They leave their screenshots in {@code target/workbench/out}.
 */
class WorkbenchTest {
    @TestFactory
    Stream<DynamicTest> thePluginWorksInAWorkbench() throws Exception {
        require("Xvfb", isOnPath("Xvfb"));
        require("GTK 3", hasGtk());
        Installation eclipse = new Installation(Path.of("target").toAbsolutePath());
        eclipse.installWorkbench();
        eclipse.installFromUpdateSite();
        Path out = eclipse.drive();

        List<String> steps = Files.readAllLines(out.resolve(Driver.STEPS));
        assertEquals(Driver.END, steps.get(steps.size() - 1), "the workbench ended early");
        assertTrue(steps.size() > 1, "the driver had nothing to do");
        return steps.subList(0, steps.size() - 1).stream()
                .map(step -> dynamicTest(step, () -> {
                    Path failure = out.resolve(step + Driver.FAILURE);
                    assertNull(Files.exists(failure) ? Files.readString(failure) : null, step);
                }));
    }

    private static void require(String name, boolean installed) {
        assertFalse(!installed && "true".equals(System.getenv("CI")), name + " is not installed");
        assumeTrue(installed, name + " is not installed");
    }

    private static boolean isOnPath(String program) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
    }

    private static boolean hasGtk() {
        return Stream.of("lib", "lib64", "lib/x86_64-linux-gnu", "lib/aarch64-linux-gnu")
                .anyMatch(folder -> Files.exists(Path.of("/usr", folder, "libgtk-3.so.0")));
    }
}
