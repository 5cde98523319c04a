package dev.ortho.mapping;

import dev.ortho.builtins.ModelFailure;
import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Program;
import dev.ortho.ir.SourceFile;
import dev.ortho.ir.Type;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The parameters of a top netlist, for tools that choose their values before they elaborate. */
public final class TopParameters {
    private final Program program;
    private final Declaration.Netlist top;

    /**
     * Chooses the top as {@link Elaborator} does.
     *
     * @throws InvalidModelException if there is no such top
     */
    public TopParameters(Program program, @Nullable String top, Set<SourceFile> libraries) {
        this.program = program;
        this.top = new Tops(program, libraries).choose(top);
    }

    public Declaration.Netlist netlist() {
        return top;
    }

    /** By name, in the order of the declaration. */
    public Map<String, Type> types() {
        Map<String, Type> types = new LinkedHashMap<>();
        top.settings()
                .forEach(setting ->
                        types.put(setting.variable().name(), setting.variable().type()));
        return types;
    }

    /**
     * Reads a value as after {@code --set}: as in {@link Expr.Literal}, or an array of the elements or fields.
     *
     * @throws ModelFailure if the text is no value of the type
     */
    public Object parse(String text, Type type) {
        return new ValueParser(program).parse(text, type);
    }
}
