package dev.ortho.sweep.tables;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One direction of a plot. It is logarithmic if the values span more than a factor of 20. */
final class Axis {
    private static final double LOGARITHMIC_SPAN = 20;
    private static final double DECADES_WITH_FINE_TICKS = 3;
    private static final double MARGIN = 0.05;
    private static final int ABOUT_TICKS = 6;

    final String column;
    private final IntToDoubleFunction values;
    private final boolean logarithmic;
    private final boolean whole;
    private final double low;
    private final double high;

    /** The values are by position; those that are not finite are not shown. */
    Axis(String column, int count, IntToDoubleFunction values) {
        this.column = column;
        this.values = values;
        double[] shown = IntStream.range(0, count)
                .mapToDouble(values)
                .filter(Double::isFinite)
                .toArray();
        DoubleSummaryStatistics range =
                Arrays.stream(shown.length == 0 ? new double[] {0} : shown).summaryStatistics();
        whole = Arrays.stream(shown).allMatch(value -> value == Math.rint(value));
        logarithmic = range.getMin() > 0 && range.getMax() / range.getMin() > LOGARITHMIC_SPAN;
        double least = scaled(range.getMin());
        double most = scaled(range.getMax());
        double margin = most > least ? MARGIN * most - MARGIN * least : least == 0 ? 1 : Math.abs(least) / 2;
        low = least - margin;
        high = most + margin;
    }

    double value(int position) {
        return values.applyAsDouble(position);
    }

    /** From 0 to 1 for a value on the axis. */
    double share(double value) {
        return (scaled(value) - low) / (high - low);
    }

    boolean isLogarithmic() {
        return logarithmic;
    }

    double[] ticks() {
        if (logarithmic && high - low <= DECADES_WITH_FINE_TICKS) {
            return IntStream.rangeClosed((int) Math.floor(low), (int) Math.ceil(high))
                    .mapToDouble(exponent -> Math.pow(10, exponent))
                    .flatMap(power -> DoubleStream.of(power, 2 * power, 5 * power))
                    .filter(tick -> share(tick) >= 0 && share(tick) <= 1)
                    .toArray();
        }
        double rough = (high - low) / ABOUT_TICKS;
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double round = power * (rough > 5 * power ? 10 : rough > 2 * power ? 5 : 2);
        double step = logarithmic || whole ? Math.max(1, round) : round;
        double first = Math.ceil(low / step);
        return IntStream.rangeClosed(0, ABOUT_TICKS)
                .mapToDouble(i -> (first + i) * step)
                .filter(tick -> tick <= high)
                .map(tick -> logarithmic ? Math.pow(10, tick) : tick)
                .toArray();
    }

    private double scaled(double value) {
        return logarithmic ? Math.log10(value) : value;
    }
}
