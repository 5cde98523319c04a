package dev.ortho.language.scoping;

import dev.ortho.ir.Spelling;
import dev.ortho.language.syntax.Nodes;
import dev.ortho.language.syntax.ParsedFile;
import dev.ortho.language.syntax.Rejection;
import dev.ortho.metamodel.core.Import;
import dev.ortho.metamodel.core.Named;
import dev.ortho.metamodel.core.Reference;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The top-level names that one file sees. */
public final class FileScope {
    private final String packageName;

    /** The file, its single imports, its package, its wildcard imports, and the implicit package. */
    private final List<Collection<Namespace>> levels;

    private final Map<String, Namespace> packages;
    private final Set<String> failedImports = new HashSet<>();
    private boolean failedWildcard;

    FileScope(ParsedFile file, Namespace own, Map<String, Namespace> packages, Report report) {
        this.packageName = file.packageName();
        this.packages = packages;
        Namespace single = new Namespace();
        Set<Namespace> wildcards = new LinkedHashSet<>();
        for (Import line : file.model().getImports()) {
            Optional<Namespace> imported = report.attempt(() -> importedPackage(line));
            Reference member = line.getMember();
            if (member == null) {
                imported.ifPresent(wildcards::add);
                failedWildcard |= imported.isEmpty();
            } else {
                imported.flatMap(from -> report.attempt(() -> importedMember(line, from)))
                        .ifPresentOrElse(
                                found -> found.forEach(named -> {
                                    single.add(report.link(member, named));
                                    // One import brings all the overloads of a function.
                                    report.tie(found.get(0), named);
                                }),
                                () -> failedImports.add(Nodes.name(member)));
            }
        }
        levels = List.of(
                List.of(own),
                List.of(single),
                Stream.ofNullable(packages.get(packageName)).toList(),
                wildcards,
                Stream.ofNullable(packages.get(Index.IMPLICIT_PACKAGE)).toList());
    }

    /** The declarations of a name that pass the filter, level by level, nearest first. No level is empty. */
    public List<List<Named>> levels(String name, Predicate<Named> filter) {
        List<List<Named>> result = new ArrayList<>();
        for (Collection<Namespace> level : levels) {
            Set<Named> found = new LinkedHashSet<>();
            for (Namespace namespace : level) {
                for (Named named : namespace.named(name)) {
                    if (filter.test(named) && isVisible(named)) {
                        found.add(named);
                    }
                }
            }
            if (!found.isEmpty()) {
                result.add(List.copyOf(found));
            }
        }
        return result;
    }

    /** All that the file sees, nearest first. */
    public Stream<Named> all() {
        return levels.stream()
                .flatMap(Collection::stream)
                .flatMap(Namespace::all)
                .filter(this::isVisible)
                .distinct();
    }

    /** The nearest declaration that passes the filter. It is an error if two are equally near. */
    public @Nullable Named find(Reference reference, Predicate<Named> filter) {
        List<List<Named>> found = levels(Nodes.name(reference), filter);
        if (found.isEmpty()) {
            return null;
        }
        List<Named> nearest = found.get(0);
        if (nearest.size() > 1) {
            throw Rejection.at(
                    reference,
                    "'" + Nodes.name(reference) + "' may mean " + Index.qualifiedName(nearest.get(0)) + " or "
                            + Index.qualifiedName(nearest.get(1)) + "; import one of them by name");
        }
        return nearest.get(0);
    }

    /**
     * Says why a name was not found.
     *
     * @param what what it should have been: "type", "function"
     * @param others names that are not top-level, but that could have been meant
     */
    public Rejection unknown(Reference reference, String what, Predicate<Named> filter, Stream<String> others) {
        String name = Nodes.name(reference);
        if (mayHaveMissed(name)) {
            return Rejection.silent();
        }
        Optional<Named> elsewhere = packages.values().stream()
                .flatMap(namespace -> namespace.named(name).stream())
                .filter(filter)
                .min(Comparator.comparing(Index::qualifiedName));
        if (elsewhere.isPresent()) {
            return Rejection.at(reference, outOfSight(elsewhere.get()));
        }
        List<List<Named>> otherKind = levels(name, named -> true);
        if (!otherKind.isEmpty()) {
            String kind = Wording.kind(otherKind.get(0).get(0));
            return Rejection.at(reference, "'" + name + "' is " + Wording.a(kind) + ", not " + Wording.a(what));
        }
        Stream<String> visible = all().filter(filter).map(Nodes::declaredName);
        String advice = Spelling.suggest(name, Stream.concat(others, visible));
        if (advice.isEmpty() && Character.isUpperCase(name.charAt(0))) {
            advice = "; declare it, or import its package";
        }
        return Rejection.at(reference, "there is no " + what + " named '" + name + "'" + advice);
    }

    /** Whether an import that failed may have been meant to bring this name. */
    public boolean mayHaveMissed(String name) {
        return failedWildcard || failedImports.contains(name);
    }

    private Namespace importedPackage(Import line) {
        String name = String.join(".", line.getSegments());
        Namespace found = packages.get(name);
        if (found == null) {
            throw Rejection.at(
                    line,
                    "there is no package named '" + name + "'" + Spelling.suggest(name, packages.keySet().stream()));
        }
        return found;
    }

    private List<Named> importedMember(Import line, Namespace from) {
        String name = Nodes.name(line.getMember());
        List<Named> all = from.named(name);
        if (all.isEmpty()) {
            throw Rejection.at(
                    line.getMember(),
                    "the package " + String.join(".", line.getSegments()) + " has nothing named '" + name + "'"
                            + Spelling.suggest(
                                    name, from.all().filter(this::isVisible).map(Nodes::declaredName)));
        }
        List<Named> visible = all.stream().filter(this::isVisible).toList();
        if (visible.isEmpty()) {
            throw Rejection.at(line.getMember(), outOfSight(all.get(0)));
        }
        return visible;
    }

    private String outOfSight(Named named) {
        String home = ParsedFile.containing(named).packageName();
        String subject = "'" + named.getName() + "' ";
        if (home.isEmpty()) {
            return subject + "is declared in a file without a package, which a file with one cannot see";
        }
        return isVisible(named)
                ? subject + "is not imported; add 'import " + Index.qualifiedName(named) + ";'"
                : subject + "is private to the package " + home;
    }

    /** Whether a top-level declaration is seen, or would be after an import. */
    public boolean isVisible(Named named) {
        return !Index.isPrivate(named)
                || ParsedFile.containing(named).packageName().equals(packageName);
    }
}
