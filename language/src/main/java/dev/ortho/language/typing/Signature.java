package dev.ortho.language.typing;

import dev.ortho.ir.Routine;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Type;
import dev.ortho.ir.Variable;
import dev.ortho.language.syntax.Nodes;
import dev.ortho.metamodel.core.FunctionDefinition;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a caller needs to know of a function. */
public record Signature(
        FunctionDefinition definition, String id, List<String> typeParameters, List<Variable> parameters, Type result) {
    public String name() {
        return definition.getName();
    }

    public List<Type> parameterTypes() {
        return parameters.stream().map(Variable::type).toList();
    }

    public boolean isByReference(int parameter) {
        return parameters.get(parameter).kind() == Variable.Kind.REFERENCE;
    }

    /** Whether one of its types has an error. */
    public boolean isBroken() {
        return result.equals(Types.UNKNOWN) || parameterTypes().contains(Types.UNKNOWN);
    }

    public Signature substitute(Map<String, Type> bindings) {
        if (bindings.isEmpty()) {
            return this;
        }
        List<Variable> bound = parameters.stream()
                .map(p -> new Variable(p.name(), p.type().substitute(bindings), p.kind(), p.location()))
                .toList();
        return new Signature(definition, id, typeParameters, bound, result.substitute(bindings));
    }

    public Routine routine(Routine.Kind kind, Stmt.@Nullable Block body) {
        return new Routine(id, name(), kind, typeParameters, parameters, result, body, Nodes.nameLocation(definition));
    }

    /** The name and the parameters, as they are declared. */
    @Override
    public String toString() {
        return IntStream.range(0, parameters.size())
                .mapToObj(i -> (isByReference(i) ? "ref " : "")
                        + parameters.get(i).type() + " " + parameters.get(i).name())
                .collect(Collectors.joining(", ", name() + "(", ")"));
    }
}
