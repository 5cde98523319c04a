package dev.ortho.language.scoping;

import dev.ortho.ir.Diagnostic;
import dev.ortho.ir.Limit;
import dev.ortho.ir.Location;
import dev.ortho.language.syntax.Nodes;
import dev.ortho.language.syntax.Rejection;
import dev.ortho.metamodel.core.Named;
import dev.ortho.metamodel.core.Reference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;

/** Collects what a check finds: the errors, and the declaration behind each name. */
public final class Report {
    /** Nobody reads more, and each may cost a search for similar names. */
    private static final int MAX_ERRORS = 100;

    private final Set<Diagnostic> errors = new LinkedHashSet<>();
    private final IdentityHashMap<Reference, Named> links = new IdentityHashMap<>();
    private final List<List<Named>> ties = new ArrayList<>();
    private int rejections;

    public void error(Location location, String message) {
        add(Diagnostic.error(location, message));
    }

    public void error(EObject node, String message) {
        error(Nodes.location(node), message);
    }

    public void duplicate(Named second, Named first) {
        if (isBuiltIn(first) || isBuiltIn(second)) {
            error(
                    Nodes.nameLocation(isBuiltIn(first) ? second : first),
                    "'" + first.getName() + "' is built in here; choose another name");
            return;
        }
        Location here = Nodes.nameLocation(second);
        Location there = Nodes.nameLocation(first);
        String where = here.file().equals(there.file()) ? "on line " + there.line() : "at " + there;
        boolean packed = !here.file().equals(there.file()) && here.file().name().contains("!/");
        error(
                here,
                "'" + second.getName() + "' is already declared " + where
                        + (packed ? "; use only one of the two libraries" : "; rename one of them"));
    }

    /** Reports the first declaration that is past a limit, as "OWNER may have so many THINGS". */
    public void limit(List<? extends Named> declarations, Limit limit, String owner, String things) {
        if (declarations.size() > limit.most()) {
            error(
                    Nodes.nameLocation(declarations.get(limit.most())),
                    owner + " may have at most " + limit + " " + things);
        }
    }

    /** The first of each name. The others are reported. */
    public <N extends Named> Map<String, N> byName(List<N> declarations) {
        Map<String, N> result = new LinkedHashMap<>();
        for (N declaration : declarations) {
            N first = result.putIfAbsent(declaration.getName(), declaration);
            if (first != null) {
                duplicate(declaration, first);
            }
        }
        return result;
    }

    /** Checks one piece of a model. If that is rejected, the reason is noted and the result is empty. */
    public <T> Optional<T> attempt(Supplier<T> piece) {
        try {
            if (errors.size() < MAX_ERRORS) {
                return Optional.of(piece.get());
            }
        } catch (Rejection rejection) {
            rejection.diagnostic().ifPresent(this::add);
        }
        rejections++;
        return Optional.empty();
    }

    public void check(Runnable piece) {
        Optional<Boolean> unused = attempt(() -> {
            piece.run();
            return true;
        });
    }

    /** How many attempts have failed so far. */
    public int rejections() {
        return rejections;
    }

    public <N extends Named> N link(Reference reference, N target) {
        if (!isBuiltIn(target)) {
            links.put(reference, target);
        }
        return target;
    }

    /** Notes that two declarations must have the same name, as a method and the function that it implements do. */
    public void tie(Named first, Named second) {
        ties.add(List.of(first, second));
    }

    /** Whether a declaration is the language's own, and so in no file. */
    public static boolean isBuiltIn(Named declaration) {
        return declaration.eContainer() == null;
    }

    public List<Diagnostic> errors() {
        return List.copyOf(errors);
    }

    public Map<Reference, Named> links() {
        return Collections.unmodifiableMap(links);
    }

    public List<List<Named>> ties() {
        return List.copyOf(ties);
    }

    private void add(Diagnostic error) {
        if (errors.size() < MAX_ERRORS) {
            errors.add(error);
        }
    }
}
