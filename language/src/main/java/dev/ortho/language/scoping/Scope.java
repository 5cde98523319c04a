package dev.ortho.language.scoping;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The variables and ports that a piece of code sees, inner ones first. */
public final class Scope {
    private final @Nullable Scope parent;
    private final Map<String, Symbol> symbols = new HashMap<>();

    /** Whether a name declared here may hide one of the parent's. */
    private final boolean hides;

    /** Where the outermost scope looks for a name that is not declared in it. */
    private Function<String, @Nullable Symbol> fallback = name -> null;

    private Supplier<Stream<String>> fallbackNames = Stream::empty;

    /** The scope of a top-level declaration. */
    public Scope() {
        this(null, true);
    }

    /** A scope whose symbols are made when they are asked for. */
    public static Scope of(Function<String, @Nullable Symbol> symbols, Supplier<Stream<String>> names) {
        Scope scope = new Scope();
        scope.fallback = symbols;
        scope.fallbackNames = names;
        return scope;
    }

    private Scope(@Nullable Scope parent, boolean hides) {
        this.parent = parent;
        this.hides = hides;
    }

    /** For a method, whose parameters and locals may hide the names of its component. */
    public Scope method() {
        return new Scope(this, true);
    }

    /** For a block, which may not declare a name of the blocks around it again. */
    public Scope block() {
        return new Scope(this, false);
    }

    /** Adds a name, and reports it if it is taken. */
    public void declare(Symbol symbol, Report report) {
        Symbol rival = rival(symbol.declaration().getName());
        if (rival != null) {
            report.duplicate(symbol.declaration(), rival.declaration());
            // Nobody can tell which of the two a later use means.
            redeclare(new Symbol.Unusable(rival.declaration(), null));
        } else {
            redeclare(symbol);
        }
    }

    /** Replaces what a name means, once its declaration has been checked, unless that name is a duplicate. */
    public void complete(Symbol symbol) {
        if (symbols.get(symbol.declaration().getName()) instanceof Symbol.Unusable pending
                && pending.reason() != null) {
            redeclare(symbol);
        }
    }

    public @Nullable Symbol find(String name) {
        Symbol found = symbols.get(name);
        if (found != null) {
            return found;
        }
        return parent == null ? fallback.apply(name) : parent.find(name);
    }

    /** What is declared outside all methods: the meaning of {@code this.name}. */
    public Scope outermost() {
        return parent == null ? this : parent.outermost();
    }

    public Stream<String> names() {
        return Stream.concat(symbols.keySet().stream(), parent == null ? fallbackNames.get() : parent.names());
    }

    private void redeclare(Symbol symbol) {
        symbols.put(symbol.declaration().getName(), symbol);
    }

    private @Nullable Symbol rival(String name) {
        Symbol found = symbols.get(name);
        return found != null || hides || parent == null ? found : parent.rival(name);
    }
}
