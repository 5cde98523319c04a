package dev.ortho.language;

import static dev.ortho.language.Models.check;
import static dev.ortho.language.Models.valid;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Diagnostic;
import dev.ortho.ir.SourceFile;
import dev.ortho.library.StandardLibrary;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FrontendTest {
    private static final String MODEL = """
            package demo;
            import ortho.channels.*;
            enum Mode { SLOW, FAST }
            struct Pair<A, B> { A first; B[] second; }
            const Pair<int, byte> START = Pair(first = 1 << 2, second = {1, 0xF});
            T last<T>(T[] items) { return items[items.length - 1]; }
            interface Counter extends Lock { update void add(ref int n); eval int get(); }
            medium Cell(int limit = 3) implements Counter {
              int total = START.first;
              update void add(ref int n) { await (total < limit; this.Counter; all) total += n++; }
              eval int get() { return total; }
            }
            process Worker<T>(port Counter cell, port Reader<T>[] in, Mode mode) {
              void thread() {
                outer: for (int i = 0; i < in.length; i++) {
                  switch (mode) { case SLOW -> delay(2 ns * i); default -> continue outer; }
                  for (long x : new int[] {1, (int) 2.5}) print("x" + (x > 1 ? in[i].read() : last(new T[1])));
                  await { (cell.get() > 0; cell.all; ) cell.add(ref i); (timeout 1 us) break; }
                }
              }
            }
            daemon process Task { service run(long cycles, int priority = 1) { work: delay(cycles * 1 ns); } }
            quantity Fair {
              request(time work);
              void resolve() { if (pending.length > 0 && !pending[0].issued) grant(0, pending[0].work); }
            }
            behavior Inner { Fifo<int> link[2](capacity = 1); }
            mapping Main(int n = 2) {
              Inner inner;
              if (n > 1) Cell cell; else Cell cell(limit = n);
              Worker<int> worker[j : 2](cell = cell, in = {inner.link[j]}, mode = Mode.FAST);
              Task task;
              Fair fair;
              for (k : n) map worker[k].cell.add to task.run(cycles = n + total + k);
              annotate end(task.work) with fair(cycles * 1 ns), delay(1 ns);
              synch(beg(worker[0].outer), end(worker[1].in[0].read));
              exclusive(cell.add, worker[0].thread);
              constraint quick: latency(beg(task.run), end(task.run), max = 1 us);
            }
            """;

    @Test
    void onlyImportedPackagesAreAskedForAndEachOnce() {
        Map<String, String> library = Map.of(
                "a", "package a; import b.X;", "b", "package b; import a.*; const int X = 1;", "c", "package c;");
        List<String> asked = new ArrayList<>();
        Checked checked = Models.FRONTEND.check(List.of(new SourceFile("m", "import a.*;", false)), name -> {
            asked.add(name);
            return Stream.ofNullable(library.get(name))
                    .map(text -> new SourceFile(name, text, false))
                    .toList();
        });
        assertEquals(List.of("ortho.lang", "a", "b"), asked);
        assertEquals(Set.of("b.X"), checked.program().declarations().keySet());
    }

    @Test
    void frontendsWorkSideBySideAndAgree() {
        List<SourceFile> sources = List.of(new SourceFile("a.ortho", MODEL, false));
        CompletableFuture<Checked> other =
                CompletableFuture.supplyAsync(() -> new Frontend().check(sources, StandardLibrary::sources));
        assertEquals(valid(MODEL), other.join().program());
    }

    @Test
    void longChainsOfDeclarationsAreChecked() {
        int length = 3000;
        String model = IntStream.range(0, length)
                .mapToObj(i -> "const int C%1$d = C%2$d + 1; void f%1$d() { f%2$d(); }\n".formatted(i, i + 1))
                .collect(Collectors.joining("", "", "const int C%1$d = 0; void f%1$d() {}".formatted(length)));
        assertEquals(
                Integer.toString(length),
                Outline.of(valid(model)
                        .declaration("C0", Declaration.Constant.class)
                        .value()));
    }

    @Test
    void aDamagedModelGivesLocatedMessagesAndNeverAnException() {
        List<String> words = Pattern.compile("\\s*(\\w+|\\S)")
                .matcher(MODEL)
                .results()
                .map(match -> match.group())
                .toList();
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < Integer.getInteger("rounds", 200); round++) {
            List<String> damaged = new ArrayList<>(words);
            int at = random.nextInt(words.size());
            switch (random.nextInt(6)) {
                case 0 -> damaged.remove(at);
                case 1 -> damaged.add(at, " " + words.get(random.nextInt(words.size())));
                default -> damaged.set(at, " " + similar(words, words.get(at), random));
            }
            String text = String.join("", damaged);
            Checked checked = check(text);
            assertEquals(checked.program() == null, !checked.diagnostics().isEmpty(), text);
            for (Diagnostic diagnostic : checked.diagnostics()) {
                assertNotNull(diagnostic.location(), text);
                assertTrue(diagnostic.location().line() <= text.lines().count(), text);
                assertFalse(
                        Pattern.compile("RULE_|EOF|null|\\ba \\?")
                                .matcher(diagnostic.message())
                                .find(),
                        diagnostic.render());
            }
        }
    }

    /** A name for a name and a mark for a mark, so that many results still parse and reach the checker. */
    private static String similar(List<String> words, String word, SplittableRandom random) {
        List<String> pool =
                words.stream().filter(other -> isWord(other) == isWord(word)).toList();
        return pool.get(random.nextInt(pool.size()));
    }

    private static boolean isWord(String text) {
        return Character.isLetterOrDigit(text.charAt(text.length() - 1));
    }
}
