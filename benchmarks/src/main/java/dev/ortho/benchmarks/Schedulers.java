package dev.ortho.benchmarks;

import dev.ortho.benchmarks.Comparison.Question;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One model under some schedulers, against the sequential one, and the speed-up that its critical path allows. */
final class Schedulers implements Benchmark {
    /** A way to run it. */
    enum Way {
        SYNCHRONOUS("synchronous", "--scheduler=synchronous"),
        UNPREDICTED("out of order", "--scheduler=out-of-order --predict=none"),
        PREDICTED("with prediction", "--scheduler=out-of-order"),
        AUTO("`auto`", "--scheduler=auto");

        private final String label;
        private final String options;

        Way(String label, String options) {
            this.label = label;
            this.options = options;
        }
    }

    /** Of the speed-up that two cores allow. */
    private static final double WANTED_SHARE = 90;

    private final Workshop workshop;
    private final String title;
    private final String model;
    private final List<String> settings;
    private final List<Contender> contenders = new ArrayList<>();
    private boolean findsBound = true;
    private boolean aimsAtBound;

    /** The example may be the path of a model instead. A setting that starts with dashes is an option. */
    Schedulers(Workshop workshop, String title, String example, String... settings) {
        this.workshop = workshop;
        this.title = title;
        model = example.contains("/") ? example : "examples/" + example;
        this.settings = List.of(settings);
        contenders.add(
                new Contender("sequential", workshop.ortho("run", model, this.settings, "--scheduler=sequential")));
    }

    Schedulers with(Way way, Target... targets) {
        String[] options = (way.options + " --threads=2").split(" ");
        contenders.add(new Contender(way.label, workshop.ortho("run", model, settings, options)).aimingAt(targets));
        return this;
    }

    /** The columns of the papers' tables, and then {@code auto}. The targets are for prediction. */
    Schedulers withAll(Target... targets) {
        return with(Way.SYNCHRONOUS)
                .with(Way.UNPREDICTED)
                .with(Way.PREDICTED, targets)
                .withAuto();
    }

    /** It is never to take 5% longer than the sequential scheduler. */
    Schedulers withAuto() {
        return with(Way.AUTO, Target.atLeast(0.95));
    }

    Schedulers withoutBound() {
        findsBound = false;
        return this;
    }

    /** The last way is then held against the bound. */
    Schedulers aimingAtBound() {
        aimsAtBound = true;
        return this;
    }

    @Override
    public List<Row> measure(Referee referee) throws IOException {
        Comparison comparison = new Comparison(title, Question.SPEED_UP, contenders);
        List<Samples> measured = referee.measure(comparison);
        List<Row> rows = new ArrayList<>(comparison.rows(measured));
        if (findsBound) {
            List<String> bounds = bounds();
            rows.add(new Row(
                    "",
                    "",
                    "projection for 4, 8, 16, 32 and 64 cores",
                    "at most " + String.join(", ", bounds.subList(1, bounds.size())),
                    ""));
            if (aimsAtBound) {
                double speedUp =
                        comparison.figures(measured, contenders.size() - 1).median();
                double share = 100 * speedUp / Double.parseDouble(bounds.get(0));
                rows.add(new Row(
                        "",
                        "",
                        contenders.get(contenders.size() - 1).label() + " against the bound of " + bounds.get(0)
                                + " for 2 cores",
                        Row.format("%.0f%%", share),
                        new Target(true, WANTED_SHARE, "%").verdict(share)));
            }
        }
        return rows;
    }

    /** For 2, 4, 8, 16, 32 and 64 cores. */
    private List<String> bounds() {
        String label = "speed-up at most";
        Contender explain = new Contender("", workshop.ortho("explain", model, settings, "--parallel"));
        String text = workshop.run(explain.writingTo(Path.of("/dev/null")));
        return List.of(
                text.substring(text.lastIndexOf(label) + label.length()).strip().split(" +"));
    }
}
