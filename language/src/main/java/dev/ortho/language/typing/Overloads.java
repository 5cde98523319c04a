package dev.ortho.language.typing;

import dev.ortho.ir.Location;
import dev.ortho.ir.Type;
import dev.ortho.language.syntax.Rejection;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses among functions of one name: as Java does, and failing that, by narrowing constant arguments. */
public final class Overloads {
    /** An argument, and whether it is marked {@code ref}. */
    public record Actual(Operand operand, boolean byReference) {}

    /** A function with its type arguments filled in. */
    public record Match(Signature signature, List<Type> typeArguments) {}

    private final Conversions conversions;

    public Overloads(Conversions conversions) {
        this.conversions = conversions;
    }

    /** The most specific candidate that takes the arguments, if any does. Marks of {@code ref} are not compared. */
    public @Nullable Match choose(List<Signature> candidates, List<Actual> actuals, Location at) {
        List<Match> matches = candidates.stream()
                .filter(candidate -> candidate.parameters().size() == actuals.size())
                .flatMap(candidate -> Stream.ofNullable(instantiate(candidate, actuals)))
                .toList();
        for (boolean narrowing : new boolean[] {false, true}) {
            List<Match> applicable = matches.stream()
                    .filter(match -> applies(match.signature(), actuals, narrowing))
                    .toList();
            if (!applicable.isEmpty()) {
                return mostSpecific(applicable, at);
            }
        }
        return null;
    }

    /** Null if the arguments, of which there are enough, do not tell every type argument. */
    public static @Nullable Match instantiate(Signature candidate, List<Actual> actuals) {
        if (candidate.typeParameters().isEmpty()) {
            return new Match(candidate, List.of());
        }
        Inference inference = new Inference(candidate.typeParameters());
        for (int i = 0; i < actuals.size(); i++) {
            inference.observe(
                    candidate.parameters().get(i).type(), actuals.get(i).operand(), candidate.isByReference(i));
        }
        List<Type> arguments = inference.result();
        return arguments == null
                ? null
                : new Match(candidate.substitute(Type.bind(candidate.typeParameters(), arguments)), arguments);
    }

    private boolean applies(Signature signature, List<Actual> actuals, boolean narrowing) {
        return IntStream.range(0, actuals.size()).allMatch(i -> {
            Type type = signature.parameters().get(i).type();
            Operand operand = actuals.get(i).operand();
            return signature.isByReference(i)
                    ? type.equals(Conversions.naturalType(operand))
                    : conversions.fits(operand, type, narrowing);
        });
    }

    private static Match mostSpecific(List<Match> matches, Location at) {
        for (Match match : matches) {
            if (matches.stream().allMatch(other -> other.equals(match) || beats(match, other))) {
                return match;
            }
        }
        throw Rejection.at(
                at,
                "this call may mean " + matches.get(0).signature() + " or "
                        + matches.get(1).signature() + "; give the arguments the exact types of one of them");
    }

    private static boolean beats(Match match, Match other) {
        List<Type> mine = match.signature().parameterTypes();
        List<Type> theirs = other.signature().parameterTypes();
        return mine.equals(theirs)
                ? match.typeArguments().isEmpty() && !other.typeArguments().isEmpty()
                : IntStream.range(0, mine.size()).allMatch(i -> Types.widens(mine.get(i), theirs.get(i)));
    }
}
