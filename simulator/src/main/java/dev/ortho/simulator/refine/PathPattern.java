package dev.ortho.simulator.refine;

import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.Spelling;
import dev.ortho.mapping.Instance;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Stands for the instances at or below a path. A name without indices means its whole array, a {@code *} any name or
 * index, and a name as an index any index, which it then stands for.
 */
final class PathPattern {
    static final String NAME = "[\\p{L}_][\\p{L}\\p{N}_]*+";

    private static final String STEP = "(?:" + NAME + "|\\*)(?:\\[(?:" + NAME + "|\\*|[0-9]{1,9})\\])*+";
    private static final Pattern WHOLE = Pattern.compile(STEP + "(?:\\." + STEP + ")*+");

    private final List<Step> steps;

    /** A name and its indices, as written. */
    record Step(String name, List<String> indices) {
        static Step parse(String text) {
            List<String> words =
                    Pattern.compile("[\\[\\]]+").splitAsStream(text).toList();
            return new Step(words.get(0), words.subList(1, words.size()));
        }
    }

    /** An instance that fits, with the values of the named indices. */
    record Match(Instance instance, Map<String, String> indices) {}

    private PathPattern(String text) {
        steps = stepsOf(text);
    }

    /**
     * Finds the candidates that a part of a decision's subject stands for.
     *
     * @param what the candidates in a word, for the error if none fits
     */
    static List<Match> find(Decision decision, String text, List<Instance> candidates, String what) {
        if (!WHOLE.matcher(text).matches()) {
            throw decision.malformed();
        }
        PathPattern pattern = new PathPattern(text);
        List<Match> matches = candidates.stream()
                .flatMap(instance -> pattern.match(instance).stream())
                .toList();
        if (matches.isEmpty()) {
            Stream<String> paths = candidates.stream().map(Instance::path);
            String advice =
                    Spelling.suggest(text, paths.flatMap(path -> Stream.of(path, path.replaceAll("\\[\\d+]", ""))));
            throw new InvalidModelException(
                    decision.subjectAt(), "there is no " + what + " at '" + text + "'" + advice);
        }
        return matches;
    }

    /** The value of a decision as one step, which is how it names an element. */
    static Optional<Step> step(String text) {
        return text.matches(STEP) ? Optional.of(Step.parse(text)) : Optional.empty();
    }

    private Optional<Match> match(Instance instance) {
        List<Step> path = stepsOf(instance.path());
        Map<String, String> indices = new HashMap<>();
        boolean fits = steps.size() <= path.size()
                && IntStream.range(0, steps.size()).allMatch(i -> fits(steps.get(i), path.get(i), indices));
        return fits ? Optional.of(new Match(instance, indices)) : Optional.empty();
    }

    private static boolean fits(Step wanted, Step actual, Map<String, String> named) {
        if (!(wanted.name.equals("*") || wanted.name.equals(actual.name))
                || wanted.indices.size() > actual.indices.size()) {
            return false;
        }
        for (int i = 0; i < wanted.indices.size(); i++) {
            String index = wanted.indices.get(i);
            String found = actual.indices.get(i);
            String expected = index.matches(NAME) ? named.computeIfAbsent(index, name -> found) : index;
            if (!expected.equals("*") && !expected.equals(found)) {
                return false;
            }
        }
        return true;
    }

    private static List<Step> stepsOf(String path) {
        return Pattern.compile("\\.").splitAsStream(path).map(Step::parse).toList();
    }
}
