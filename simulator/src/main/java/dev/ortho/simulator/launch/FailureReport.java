package dev.ortho.simulator.launch;

import dev.ortho.builtins.ModelFailure;
import dev.ortho.ir.Diagnostic;
import dev.ortho.ir.Location;
import dev.ortho.simulator.image.Image;
import dev.ortho.simulator.runtime.OutputFailure;
import dev.ortho.simulator.runtime.Stopped;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Words what a model's code threw as an error at its line, with the model's own call stack. */
final class FailureReport {
    private static final Pattern BAD_INDEX = Pattern.compile("Index (-?\\d+) out of bounds for length (\\d+)");
    private static final int FRAMES_SHOWN = 20;

    private FailureReport() {}

    /**
     * Gives the message.
     *
     * @param context who failed and when, such as "in process 'p' at 5 ns"
     * @param fallback stands in if all the code on the stack is the library's
     * @throws IllegalStateException if what was thrown is no failure of the model, but a fault of the simulator
     */
    static String of(Throwable thrown, String context, @Nullable Location fallback, ModelLoader loader) {
        if (thrown instanceof OutputFailure || (thrown instanceof ModelFailure failure && failure.liesInInput())) {
            return Diagnostic.error(null, String.valueOf(thrown.getMessage())).render();
        }
        List<Image.Site> stack = ModelLoader.userFrames(loader.callStack(thrown));
        if (thrown instanceof StackOverflowError) {
            stack = recursion(stack);
        }

        Location location = stack.isEmpty() ? fallback : stack.get(0).location();
        String abandonment = loader.abandonment();
        String problem = thrown instanceof NullPointerException && abandonment != null ? abandonment : describe(thrown);
        StringBuilder text =
                new StringBuilder(Diagnostic.error(location, problem).render());
        text.append("\n  ").append(context);
        for (Image.Site site : stack.subList(0, Math.min(stack.size(), FRAMES_SHOWN))) {
            text.append("\n    ")
                    .append(site.routine())
                    .append(" (")
                    .append(site.location())
                    .append(')');
        }
        return stack.size() > FRAMES_SHOWN ? text + "\n    ..." : text.toString();
    }

    private static String describe(Throwable thrown) {
        String message = String.valueOf(thrown.getMessage());
        Matcher badIndex = BAD_INDEX.matcher(message);
        if (thrown instanceof ModelFailure) {
            return message;
        } else if (thrown instanceof ArrayIndexOutOfBoundsException) {
            // Without -XX:-OmitStackTraceInFastThrow, HotSpot may throw one that has no details.
            return badIndex.matches()
                    ? describe(
                            ModelFailure.badIndex(Long.parseLong(badIndex.group(1)), Long.parseLong(badIndex.group(2))))
                    : "an index is outside its array";
        } else if (thrown instanceof ArithmeticException) {
            return describe(ModelFailure.divisionByZero());
        } else if (thrown instanceof NegativeArraySizeException) {
            return message.matches("-\\d+")
                    ? describe(ModelFailure.negativeLength(Long.parseLong(message)))
                    : "an array cannot have a negative length";
        } else if (thrown instanceof StackOverflowError) {
            return "calls are nested too deeply; does this recursion end?";
        } else if (thrown instanceof OutOfMemoryError) {
            return ModelFailure.outOfMemory();
        } else if (thrown instanceof Stopped) {
            return "stop() cannot be called before the run has begun";
        }
        throw new IllegalStateException("the simulator failed", thrown);
    }

    /** The calls that repeat, in source order: where the stack happened to run out must not show. */
    private static List<Image.Site> recursion(List<Image.Site> stack) {
        return stack.stream()
                .filter(site -> stack.indexOf(site) != stack.lastIndexOf(site))
                .distinct()
                .sorted(Comparator.comparing(
                                (Image.Site site) -> site.location().file().name())
                        .thenComparingInt(site -> site.location().line())
                        .thenComparingInt(site -> site.location().column()))
                .toList();
    }
}
