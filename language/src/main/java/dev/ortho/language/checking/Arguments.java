package dev.ortho.language.checking;

import dev.ortho.ir.Expr;
import dev.ortho.ir.Intrinsic;
import dev.ortho.ir.Trees;
import dev.ortho.ir.Type;
import dev.ortho.ir.Variable;
import dev.ortho.language.scoping.Scope;
import dev.ortho.language.scoping.Wording;
import dev.ortho.language.syntax.Nodes;
import dev.ortho.language.syntax.Rejection;
import dev.ortho.language.typing.Conversions;
import dev.ortho.language.typing.Operand;
import dev.ortho.language.typing.Overloads;
import dev.ortho.language.typing.Overloads.Actual;
import dev.ortho.language.typing.Overloads.Match;
import dev.ortho.language.typing.Signature;
import dev.ortho.metamodel.core.Call;
import dev.ortho.metamodel.core.Expression;
import dev.ortho.metamodel.core.RefArgument;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** Matches the arguments of a call with the parameters of the function that it means. */
final class Arguments {
    record Bound(Match match, List<Expr> values) {}

    private final Context context;
    private final Expressions expressions;
    private final Places places;
    private final Overloads overloads;

    Arguments(Context context, Expressions expressions, Places places) {
        this.context = context;
        this.expressions = expressions;
        this.places = places;
        this.overloads = new Overloads(context.conversions());
    }

    /** The nearest level with a function that takes the arguments decides. */
    Bound bind(Call call, List<List<Signature>> levels, Scope scope) {
        context.report().link(call.getCallee(), levels.get(0).get(0).definition());
        List<Actual> actuals = new ArrayList<>();
        for (Expression argument : call.getArguments()) {
            actuals.add(
                    argument instanceof RefArgument marked
                            ? new Actual(new Operand.Typed(places.writable(marked.getPlace(), scope)), true)
                            : new Actual(expressions.operand(argument, scope), false));
        }
        for (List<Signature> level : levels) {
            if (level.stream().anyMatch(Signature::isBroken)) {
                throw Rejection.silent();
            }
            List<Actual> given = printsAnything(level.get(0))
                    ? actuals.stream().map(this::asText).toList()
                    : actuals;
            Match match = overloads.choose(level, given, Nodes.location(call.getCallee()));
            if (match != null) {
                return convert(call, match, given);
            }
        }
        return convert(call, closest(call, levels.get(0), actuals), actuals);
    }

    private static boolean printsAnything(Signature function) {
        return Intrinsics.of(function) == Intrinsic.PRINT || Intrinsics.of(function) == Intrinsic.WARN;
    }

    private Actual asText(Actual actual) {
        Expr value = context.conversions().natural(actual.operand());
        return new Actual(
                new Operand.Typed(context.conversions().convert(value, Type.Primitive.STRING, value.location())),
                actual.byReference());
    }

    /** The only function that the call can have meant, so that the message can point at the argument at fault. */
    private static Match closest(Call call, List<Signature> candidates, List<Actual> actuals) {
        List<Signature> sameCount = candidates.stream()
                .filter(candidate -> candidate.parameters().size() == actuals.size())
                .toList();
        Match match = sameCount.size() == 1 ? Overloads.instantiate(sameCount.get(0), actuals) : null;
        if (match != null) {
            return match;
        }
        Signature first = candidates.get(0);
        if (candidates.size() == 1 && sameCount.isEmpty()) {
            throw Rejection.at(
                    call,
                    first + " takes " + Wording.count(first.parameters().size(), "argument") + ", but this call has "
                            + (actuals.isEmpty() ? "none" : actuals.size()));
        }
        String given = actuals.stream()
                .map(actual -> Objects.toString(Conversions.naturalType(actual.operand()), "{...}"))
                .collect(Collectors.joining(", ", "(", ")"));
        if (candidates.size() == 1) {
            throw Rejection.at(
                    call,
                    "the arguments " + given + " do not tell what " + String.join(" and ", first.typeParameters())
                            + " is in " + first);
        }
        throw Rejection.at(
                call,
                "no '" + first.name() + "' takes " + given + "; there are "
                        + candidates.stream().map(Signature::toString).collect(Collectors.joining(", ")));
    }

    private Bound convert(Call call, Match match, List<Actual> actuals) {
        Signature callee = match.signature();
        context.report().link(call.getCallee(), callee.definition());
        List<Expr> values = new ArrayList<>();
        List<Expr> written = new ArrayList<>();
        for (int i = 0; i < actuals.size(); i++) {
            Variable parameter = callee.parameters().get(i);
            String place = "parameter '" + parameter.name() + "' of '" + callee.name() + "'";
            Actual actual = actuals.get(i);
            Expression node = call.getArguments().get(i);
            if (actual.byReference() != callee.isByReference(i)) {
                throw Rejection.at(
                        node,
                        place
                                + (actual.byReference()
                                        ? " is read-only; remove 'ref'"
                                        : " may be changed by the call; pass a variable with 'ref' before it"));
            } else if (actual.byReference()) {
                written.add(
                        reference(context.conversions().natural(actual.operand()), parameter.type(), place, written));
                values.add(written.get(written.size() - 1));
            } else {
                values.add(context.conversions().assign(actual.operand(), parameter.type(), place));
            }
        }
        return new Bound(match, List.copyOf(values));
    }

    private static Expr reference(Expr value, Type type, String place, List<Expr> others) {
        if (!value.type().equals(type)) {
            throw Rejection.at(
                    value.location(),
                    place + " is a 'ref', and needs exactly " + Wording.a(type) + ", but this is "
                            + Wording.a(value.type()));
        } else if (others.stream().anyMatch(other -> Places.overlap(other, value))) {
            String name = Objects.requireNonNull(Trees.root(value)).name();
            throw Rejection.at(
                    value.location(),
                    "'" + name + "' is passed by 'ref' twice in this call; pass a copy for one of the two");
        }
        return value;
    }
}
