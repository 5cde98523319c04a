package dev.ortho.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;

/** Commands that are measured in turn. The first is the peer, and each of the others gets a row. */
record Comparison(String title, Question question, List<Contender> contenders) implements Benchmark {
    /** What is asked of the whole processes. */
    enum Question {
        /** How many times as fast as the peer does each do the same job? */
        SPEED_UP("%.2f", " times as fast", (own, peer) -> peer / own),
        /** How much longer than the peer does each take for the same job? */
        OVERHEAD("%+.1f", "%", (own, peer) -> 100 * (own / peer - 1)),
        /** How much of its time does each take beyond the peer's, for the same job? */
        SHARE("%.0f", "% of the time", (own, peer) -> 100 * (1 - peer / own)),
        /** How long does each take? */
        TIME("%.2f", " times as long", (own, peer) -> own / peer),
        /** How much memory does each need at its peak? */
        MEMORY("%.2f", " times as much", (own, peer) -> own / peer);

        private final String number;
        private final String unit;

        @SuppressWarnings("ImmutableEnumChecker") // A pure function.
        private final DoubleBinaryOperator figure;

        Question(String number, String unit, DoubleBinaryOperator figure) {
            this.number = number;
            this.unit = unit;
            this.figure = figure;
        }

        /** Whether all must print the same and write the same file. */
        boolean needsSameResult() {
            return this != TIME && this != MEMORY;
        }
    }

    Comparison(String title, Question question, Contender... contenders) {
        this(title, question, List.of(contenders));
    }

    @Override
    public List<Row> measure(Referee referee) throws IOException {
        return rows(referee.measure(this));
    }

    /** The figure of one contender in each round. */
    Samples figures(List<Samples> measured, int contender) {
        return measured.get(contender).against(measured.get(0), question.figure);
    }

    List<Row> rows(List<Samples> measured) {
        List<Row> rows = new ArrayList<>();
        for (int i = 1; i < contenders.size(); i++) {
            Samples figures = figures(measured, i);
            double own = measured.get(i).median();
            rows.add(new Row(
                    i == 1 ? title : "",
                    i == 1 ? cell(contenders.get(0), measured.get(0)) : "",
                    cell(contenders.get(i), measured.get(i)),
                    figures.withSpread(question.number, question.unit),
                    contenders.get(i).targets().stream()
                            .map(target -> target.verdict(target.isOnTime() ? own : figures.median()))
                            .collect(Collectors.joining("; "))));
        }
        return rows;
    }

    private String cell(Contender contender, Samples samples) {
        return contender.label() + ", "
                + Row.format(question == Question.MEMORY ? "%.0f MiB" : "%.2f s", samples.median());
    }
}
