package dev.ortho.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/** The command behind {@code benchmarks/run}. Rows go to the page and to standard output, and progress to standard error. */
public final class Main {
    private static final String USAGE = """
            usage: benchmarks/run [--runs N] [--quick] [NAME]...
            Measures, and writes the table in docs/performance.md.
              --runs N  how often each command is measured, from 1 to 999; 5 by default
              --quick   tiny workloads, measured once: checks the set-up, and leaves the page alone
              NAME      only these of:\s""";

    private final Path root;
    private final Workshop workshop;
    private final List<String> names = new ArrayList<>();
    private int runs = 5;

    private Main(Path root, boolean isQuick) throws IOException {
        this.root = root;
        workshop = new Workshop(root, isQuick);
    }

    /** The first argument is the checkout's folder. */
    public static void main(String[] arguments) throws IOException {
        List<String> words = List.of(arguments).subList(1, arguments.length);
        Main main = new Main(Path.of(arguments[0]), words.contains("--quick"));
        if (words.contains("--help")) {
            System.out.println(main.usage());
        } else if (!main.parse(new ArrayDeque<>(words))) {
            System.exit(2);
        } else if (!main.run()) {
            System.exit(1);
        }
    }

    private boolean parse(Deque<String> words) {
        while (!words.isEmpty()) {
            String word = words.remove();
            if (word.equals("--quick")) {
                runs = 1;
            } else if (word.equals("--runs")
                    && !words.isEmpty()
                    && words.element().matches("[1-9][0-9]{0,2}")) {
                runs = Integer.parseInt(words.remove());
            } else if (benchmarks().containsKey(word)) {
                names.add(word);
            } else {
                System.err.println("benchmarks: cannot use '" + word + "' like this\n" + usage());
                return false;
            }
        }
        return true;
    }

    /** A benchmark that fails does not keep the others from running. */
    private boolean run() throws IOException {
        String host = host();
        Page page = new Page(root.resolve("docs/performance.md"), host);
        System.out.println(host + "\n\n" + Page.HEAD);
        boolean complete = true;
        Map<String, Supplier<Benchmark>> all = benchmarks();
        for (String name : names.isEmpty() ? all.keySet() : names) {
            System.err.println("benchmarks: running " + name);
            try {
                Benchmark benchmark = Objects.requireNonNull(all.get(name)).get();
                StolenTime stolen = new StolenTime();
                List<Row> rows = benchmark.measure(new Referee(workshop, runs));
                List<String> lines = Page.lines(name, runs, stolen.percent(), rows);
                lines.forEach(System.out::println);
                if (!workshop.isQuick()) {
                    page.put(name, lines, all.keySet());
                }
            } catch (BenchmarkFailure e) {
                System.err.println("benchmarks: " + name + ": " + e.getMessage());
                complete = false;
            }
        }
        return complete;
    }

    private static String host() throws IOException {
        Path cpus = Path.of("/proc/cpuinfo");
        String processor = (Files.isReadable(cpus) ? Files.readAllLines(cpus) : List.<String>of())
                .stream()
                        .filter(line -> line.startsWith("model name"))
                        .map(line -> line.substring(line.indexOf(':') + 1).strip())
                        .findFirst()
                        .orElse(System.getProperty("os.arch"));
        return "Measured on %d cores (%s), with %s and Java %s."
                .formatted(
                        Runtime.getRuntime().availableProcessors(),
                        processor,
                        System.getProperty("os.name"),
                        System.getProperty("java.version"));
    }

    private Map<String, Supplier<Benchmark>> benchmarks() {
        return Suite.benchmarks(workshop);
    }

    private String usage() {
        return USAGE + String.join(" ", benchmarks().keySet());
    }
}
