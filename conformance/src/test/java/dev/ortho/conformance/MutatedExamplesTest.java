package dev.ortho.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ortho.conformance.generator.Mutator;
import dev.ortho.ir.Declaration;
import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.SourceFile;
import dev.ortho.language.DeepStack;
import dev.ortho.language.Frontend;
import dev.ortho.language.syntax.ParsedFile;
import dev.ortho.language.validation.Analysis;
import dev.ortho.mapping.Design;
import dev.ortho.mapping.Elaborator;
import dev.ortho.project.Sources;
import dev.ortho.simulator.analysis.Optimization;
import dev.ortho.simulator.codegen.CodeStore;
import dev.ortho.simulator.codegen.Compiler;
import dev.ortho.simulator.codegen.Request;
import dev.ortho.simulator.image.Image;
import dev.ortho.simulator.kernel.Scheduler;
import dev.ortho.systemc.SystemCExport;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Damages the examples and the model files, and takes each as far as it goes: through the checker, elaboration and both
 * back ends, up to the JVM's verifier. None is run, since it might write anywhere. {@code -Dmutants=N} tries more, from
 * {@code -DfirstSeed}.
 */
class MutatedExamplesTest {
    private enum Fate {
        REFUSED_BY_THE_CHECKER,
        REFUSED_BY_ELABORATION,
        COMPILED
    }

    private final Frontend frontend = new Frontend();
    private final Map<Path, Sources> originals = new HashMap<>();
    private final Map<SourceFile, ParsedFile> trees = new HashMap<>();

    @TempDir
    Path folder;

    @Test
    void aMutantGetsDiagnosticsOrCodeAndNeverAnException() throws IOException {
        List<Path> examples;
        try (Stream<Path> folders = Files.list(Path.of("..", "examples"))) {
            examples = folders.filter(
                            path -> Files.isDirectory(path) && !path.toString().matches(".*\\b(src|target|java-call)"))
                    .sorted()
                    .toList();
        }
        List<Path> models = ModelFilesTest.models();
        Map<Fate, Integer> fates = new EnumMap<>(Fate.class);
        List<AssertionError> faults = new ArrayList<>();
        long first = Long.getLong("firstSeed", 0);
        for (long seed = first; seed < first + Long.getLong("mutants", 60); seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            List<Path> group = seed % 3 == 0 ? examples : models;
            Path original = group.get(random.nextInt(group.size()));
            try {
                fates.merge(DeepStack.call(() -> mutateAndCompile(original, random)), 1, Integer::sum);
            } catch (RuntimeException | Error fault) {
                faults.add(new AssertionError("seed " + seed + ", " + original + ": " + fault, fault));
            }
        }
        if (System.getProperty("mutants") != null) {
            System.out.println(fates);
        }
        if (!faults.isEmpty()) {
            throw new AssertionError(
                    faults.stream().map(Throwable::getMessage).collect(Collectors.joining("\n")), faults.get(0));
        }
        assertTrue(
                fates.containsKey(Fate.REFUSED_BY_THE_CHECKER) && fates.containsKey(Fate.COMPILED), fates.toString());
    }

    private Fate mutateAndCompile(Path path, SplittableRandom random) {
        Sources original = originals.computeIfAbsent(path, key -> Sources.load(List.of(key), List.of()));
        List<SourceFile> files = new ArrayList<>(original.model());
        int victim = random.nextInt(files.size());
        SourceFile mutant = new SourceFile(
                files.get(victim).name(),
                new Mutator(random).mutate(files.get(victim).text()),
                false);
        files.set(victim, mutant);
        Analysis analysis = frontend.analyze(
                files,
                original.packages(),
                file -> file.equals(mutant) ? frontend.parse(file) : trees.computeIfAbsent(file, frontend::parse));
        if (analysis.program() == null) {
            assertFalse(analysis.diagnostics().isEmpty());
            analysis.diagnostics().forEach(error -> assertNotNull(error.location(), error.render()));
            return Fate.REFUSED_BY_THE_CHECKER;
        }
        try {
            Set<SourceFile> libraries = Set.copyOf(original.libraries());
            List<Declaration.Netlist> tops = Elaborator.tops(analysis.program(), libraries).stream()
                    .filter(top -> top.settings().stream().allMatch(setting -> setting.defaultValue() != null))
                    .toList();
            String top = tops.isEmpty()
                    ? null
                    : tops.get(random.nextInt(tops.size())).name();
            Design design = Elaborator.elaborate(analysis.program(), top, Map.of(), libraries);
            Request request = new Request(
                    pick(Optimization.values(), random),
                    pick(Scheduler.values(), random),
                    true,
                    random.nextBoolean(),
                    true,
                    pick(Request.Watch.values(), random));
            new Verifier(Compiler.compile(design, request, CodeStore.NONE)).verifyAll();
            if (files.size() == 1 && libraries.isEmpty() && random.nextInt(3) == 0) {
                export(mutant, top);
            }
            return Fate.COMPILED;
        } catch (InvalidModelException refusal) {
            assertFalse(refusal.diagnostics().isEmpty());
            return Fate.REFUSED_BY_ELABORATION;
        }
    }

    private void export(SourceFile mutant, String top) {
        try {
            new SystemCExport(List.of(Files.writeString(folder.resolve("mutant.ortho"), mutant.text())))
                    .top(top)
                    .errors(OutputStream.nullOutputStream())
                    .writeTo(folder.resolve("export"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static <T> T pick(T[] choices, SplittableRandom random) {
        return choices[random.nextInt(choices.length)];
    }

    private static final class Verifier extends ClassLoader {
        private final Map<String, byte[]> classes = new TreeMap<>();

        Verifier(Image image) {
            super(Verifier.class.getClassLoader());
            image.classes().forEach(file -> classes.put(file.name().replace('/', '.'), file.code()));
        }

        /** Reflection links a class, and runs none of it. */
        void verifyAll() {
            for (String name : classes.keySet()) {
                try {
                    assertEquals(1, loadClass(name).getConstructors().length);
                } catch (ClassNotFoundException e) {
                    throw new AssertionError(e);
                }
            }
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            byte[] code = classes.get(name);
            return code == null ? super.findClass(name) : defineClass(name, code, 0, code.length);
        }
    }
}
