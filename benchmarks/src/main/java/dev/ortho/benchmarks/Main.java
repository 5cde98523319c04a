package dev.ortho.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The command behind {@code benchmarks/run}. Tables go to standard output, and progress to standard error. */
public final class Main {
    private static final int QUICK_SHRINK = 40;
    private static final String USAGE = """
            usage: benchmarks/run [--runs N] [--quick] [NAME]...
              --runs N  how often each row is measured, from 1 to 999; 5 by default
              --quick   tiny workloads, measured once: checks the set-up, and shows nothing about speed
              NAME      only these of:\s""";

    private final Workshop workshop;
    private final List<String> names = new ArrayList<>();
    private int runs = 5;
    private int shrink = 1;

    private Main(Path root) throws IOException {
        workshop = new Workshop(root);
    }

    /** The first argument is the checkout's folder. */
    public static void main(String[] arguments) throws IOException {
        Main main = new Main(Path.of(arguments[0]));
        List<String> words = List.of(arguments).subList(1, arguments.length);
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
                shrink = QUICK_SHRINK;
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
        System.out.printf(
                "Whole processes, designs cached. Runs of each row: %d. Host: %d cores, %s %s, Java %s.%n",
                runs,
                Runtime.getRuntime().availableProcessors(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                System.getProperty("java.version"));
        boolean complete = true;
        for (Map.Entry<String, Benchmark> benchmark : benchmarks().entrySet()) {
            if (names.isEmpty() || names.contains(benchmark.getKey())) {
                System.err.println("benchmarks: running " + benchmark.getKey());
                try {
                    System.out.print("\n" + benchmark.getValue().measure());
                } catch (BenchmarkFailure e) {
                    System.err.println("benchmarks: " + benchmark.getKey() + ": " + e.getMessage());
                    complete = false;
                }
            }
        }
        return complete;
    }

    private Map<String, Benchmark> benchmarks() {
        Map<String, Benchmark> all = new LinkedHashMap<>();
        new Suite(workshop, shrink)
                .benchmarks()
                .forEach((name, comparison) -> all.put(name, () -> compare(comparison.get())));
        all.put("editor", () -> new EditorLatency(workshop, runs).measure());
        return all;
    }

    private String compare(Comparison comparison) throws IOException {
        String table = Table.of(comparison, new Referee(workshop, runs).measure(comparison));
        String note = comparison.note().get();
        return note.isEmpty() ? table : table + "\n" + note;
    }

    private String usage() {
        return USAGE + String.join(" ", benchmarks().keySet());
    }

    private interface Benchmark {
        /** Gives the figures as Markdown. */
        String measure() throws IOException;
    }
}
