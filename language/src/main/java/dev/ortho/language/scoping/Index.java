package dev.ortho.language.scoping;

import dev.ortho.language.syntax.ParsedFile;
import dev.ortho.metamodel.core.Definition;
import dev.ortho.metamodel.core.Element;
import dev.ortho.metamodel.core.FunctionDefinition;
import dev.ortho.metamodel.core.Named;
import dev.ortho.metamodel.core.Variables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;

/** The top-level declarations of all files, by package. */
public final class Index {
    /** The package that every file imports. */
    public static final String IMPLICIT_PACKAGE = "ortho.lang";

    private final Map<String, Namespace> packages = new HashMap<>();
    private final Map<ParsedFile, FileScope> scopes = new HashMap<>();
    private final Map<String, Named> byQualifiedName = new HashMap<>();
    private final List<Named> declarations = new ArrayList<>();

    public Index(List<ParsedFile> files, Report report) {
        Map<ParsedFile, Namespace> own = new HashMap<>();
        for (ParsedFile file : files) {
            Namespace inFile = new Namespace();
            own.put(file, inFile);
            Namespace inPackage = packages.computeIfAbsent(file.packageName(), name -> new Namespace());
            for (Element element : file.model().getElements()) {
                for (Named named : namesIn(element)) {
                    Named first = named instanceof FunctionDefinition
                            ? null
                            : byQualifiedName.putIfAbsent(qualifiedName(named), named);
                    if (first != null) {
                        report.duplicate(named, first);
                    } else {
                        declarations.add(named);
                        inFile.add(named);
                        inPackage.add(named);
                    }
                }
            }
        }
        own.forEach((file, inFile) -> scopes.put(file, new FileScope(file, inFile, packages, report)));
    }

    /** In source order. Of two that share a name, only functions are both here. */
    public List<Named> declarations() {
        return Collections.unmodifiableList(declarations);
    }

    /** The top-level names that a node sees. */
    public FileScope scope(EObject node) {
        return Objects.requireNonNull(scopes.get(ParsedFile.containing(node)));
    }

    public <N extends Named> N definition(String qualifiedName, Class<N> kind) {
        return kind.cast(Objects.requireNonNull(byQualifiedName.get(qualifiedName)));
    }

    public static String qualifiedName(Named topLevel) {
        String prefix = ParsedFile.containing(topLevel).packageName();
        return prefix.isEmpty() ? topLevel.getName() : prefix + "." + topLevel.getName();
    }

    public static boolean isPrivate(Named topLevel) {
        return ((Element) (topLevel instanceof Element ? topLevel : topLevel.eContainer())).isPackagePrivate();
    }

    public static List<? extends Named> namesIn(Element element) {
        return element instanceof Variables constants ? constants.getDeclarators() : List.of((Definition) element);
    }
}
