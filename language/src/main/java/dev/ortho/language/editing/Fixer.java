package dev.ortho.language.editing;

import dev.ortho.ir.Type;
import dev.ortho.ir.Variable;
import dev.ortho.language.checking.Advisor;
import dev.ortho.language.scoping.FileScope;
import dev.ortho.language.scoping.Index;
import dev.ortho.language.syntax.Lexeme;
import dev.ortho.language.syntax.Nodes;
import dev.ortho.language.syntax.ParsedFile;
import dev.ortho.language.typing.Signature;
import dev.ortho.language.validation.Analysis;
import dev.ortho.metamodel.behavior.InstanceDefinition;
import dev.ortho.metamodel.behavior.InterfaceDefinition;
import dev.ortho.metamodel.behavior.ListEntry;
import dev.ortho.metamodel.behavior.MediumDefinition;
import dev.ortho.metamodel.core.Argument;
import dev.ortho.metamodel.core.Call;
import dev.ortho.metamodel.core.Declarator;
import dev.ortho.metamodel.core.Definition;
import dev.ortho.metamodel.core.EnumDefinition;
import dev.ortho.metamodel.core.FunctionDefinition;
import dev.ortho.metamodel.core.MemberAccess;
import dev.ortho.metamodel.core.NameExpression;
import dev.ortho.metamodel.core.Named;
import dev.ortho.metamodel.core.NamedType;
import dev.ortho.metamodel.core.Reference;
import dev.ortho.metamodel.core.StructDefinition;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;

/** The quick fixes: for a missing import, an unbound port, and a missing interface function. */
final class Fixer {
    private static final String STEP = "  ";

    private final Snapshot snapshot;
    private final Document document;
    private final Imports imports;

    Fixer(Snapshot snapshot, Document document) {
        this.snapshot = snapshot;
        this.document = document;
        this.imports = new Imports(document);
    }

    List<Fix> fixes(Range wanted) {
        Analysis analysis = snapshot.asTyped();
        List<Range> errors = analysis.diagnostics().stream()
                .map(error -> Objects.requireNonNull(error.location()))
                .filter(at -> at.file().equals(document.source()))
                .map(document.lines()::range)
                .filter(wanted::meets)
                .distinct()
                .toList();
        if (errors.isEmpty() || !analysis.files().stream().allMatch(ParsedFile::isValid)) {
            return List.of();
        }
        Advisor advisor = new Advisor(analysis.files());
        List<Fix> fixes = new ArrayList<>();
        for (Range error : errors) {
            EObject node =
                    document.at(error.start()).map(Document.Occurrence::node).orElse(null);
            if (node instanceof Reference reference && !analysis.links().containsKey(reference)) {
                fixes.addAll(missingImport(reference, advisor.index().scope(node), error));
            } else if (node instanceof InstanceDefinition instance) {
                advisor.unboundPorts(instance).forEach(port -> fixes.addAll(bind(instance, port, error)));
            } else if (node instanceof MediumDefinition medium) {
                fixes.addAll(implement(medium, advisor, error));
            }
        }
        return fixes;
    }

    private List<Fix> missingImport(Reference reference, FileScope scope, Range error) {
        String name = Nodes.name(reference);
        List<Named> visible = scope.all().toList();
        return snapshot.catalogue(Document::tree)
                .filter(named -> named.getName().equals(name)
                        && fits(named, reference)
                        && !visible.contains(named)
                        && Imports.canImport(named, scope))
                .map(Declarations::owner)
                .distinct()
                .sorted()
                .flatMap(home -> Stream.of(home + "." + name, home + ".*"))
                .map(imported -> new Fix("Import " + imported, error, List.of(imports.add(imported))))
                .toList();
    }

    private static boolean fits(Named topLevel, Reference use) {
        EObject user = use.eContainer();
        if (user instanceof NameExpression) {
            return topLevel instanceof Declarator
                    || (topLevel instanceof EnumDefinition && user.eContainer() instanceof MemberAccess);
        } else if (user instanceof Call call) {
            return call.getReceiver() == null
                    && (topLevel instanceof FunctionDefinition || topLevel instanceof StructDefinition);
        }
        return user instanceof NamedType
                ? topLevel instanceof Definition && !(topLevel instanceof FunctionDefinition)
                : user instanceof ListEntry && topLevel instanceof InterfaceDefinition;
    }

    private List<Fix> bind(InstanceDefinition instance, Advisor.UnboundPort unbound, Range error) {
        String port = unbound.port().name();
        String title = "Bind port '" + port + "' to ";
        List<Fix> fixes = new ArrayList<>();
        for (String medium : unbound.media()) {
            fixes.add(new Fix(title + "'" + medium + "'", error, List.of(argument(instance, port, medium))));
        }
        String fresh = unusedName(instance.getName() + Character.toUpperCase(port.charAt(0)) + port.substring(1));
        // The body of an 'if' or a 'for' without braces has room for one line only.
        EObject line = instance;
        while (!line.eContainingFeature().isMany()) {
            line = line.eContainer();
        }
        Position start = document.range(line).start();
        for (Advisor.NewMedium medium : unbound.newMedia()) {
            String type = Type.spell(medium.definition().getName(), medium.arguments());
            String before = document.lines().before(start);
            String declaration = type + " " + fresh + ";" + (before.isBlank() ? "\n" + before : " ");
            fixes.add(new Fix(
                    title + "a new " + type,
                    error,
                    List.of(Edit.insertion(start, declaration), argument(instance, port, fresh))));
        }
        if (fixes.isEmpty()) {
            fixes.add(new Fix(title + "a medium yet to be declared", error, List.of(argument(instance, port, fresh))));
        }
        return fixes;
    }

    private Edit argument(InstanceDefinition instance, String port, String medium) {
        String argument = port + " = " + medium;
        List<Argument> given = instance.getArguments();
        if (!given.isEmpty()) {
            return Edit.insertion(document.range(given.get(given.size() - 1)).end(), ", " + argument);
        }
        Lexeme last = lastButOne(instance);
        return last.is(")")
                ? Edit.insertion(document.lines().position(last.offset()), argument)
                : Edit.insertion(document.lines().position(last.end()), "(" + argument + ")");
    }

    private List<Fix> implement(MediumDefinition medium, Advisor advisor, Range error) {
        List<Signature> missing = advisor.missingFunctions(medium);
        FileScope scope = advisor.index().scope(medium);
        List<Fix> fixes = new ArrayList<>();
        if (missing.size() > 1) {
            fixes.add(new Fix("Add all " + missing.size() + " missing functions", error, add(medium, missing, scope)));
        }
        for (Signature function : missing) {
            fixes.add(new Fix("Add '" + function + "'", error, add(medium, List.of(function), scope)));
        }
        return fixes;
    }

    private List<Edit> add(MediumDefinition medium, List<Signature> functions, FileScope scope) {
        Lines lines = document.lines();
        Range whole = document.range(medium);
        String margin = lines.before(whole.start()).isBlank() ? lines.before(whole.start()) : "";
        int brace = lines.offset(whole.end()) - 1;
        int contentEnd =
                document.source().text().substring(0, brace).stripTrailing().length();
        String methods = functions.stream()
                .map(function -> method(function).replaceAll("(?m)^", margin + STEP))
                .collect(Collectors.joining("\n\n", medium.getMembers().isEmpty() ? "\n" : "\n\n", "\n" + margin));
        Set<String> visible = scope.all().map(Index::qualifiedName).collect(Collectors.toSet());
        Stream<Edit> needed = functions.stream()
                .flatMap(function -> Stream.concat(Stream.of(function.result()), function.parameterTypes().stream()))
                .flatMap(Fixer::definitionsIn)
                .filter(name -> name.contains(".") && !visible.contains(name))
                .distinct()
                .sorted()
                .map(imports::add);
        return Stream.concat(needed, Stream.of(new Edit(lines.range(contentEnd, brace), methods)))
                .toList();
    }

    /** It fails when called, so that nobody takes it for finished. */
    private static String method(Signature function) {
        String modifier = function.definition().getModifier().name().toLowerCase(Locale.ROOT);
        List<String> body = new ArrayList<>(List.of("assert(false, \"" + function.name() + " is not written yet\");"));
        if (function.result() != Type.Primitive.VOID) {
            String result = fresh(
                    "result", function.parameters().stream().map(Variable::name).toList());
            body.addAll(List.of(function.result() + " " + result + ";", "return " + result + ";"));
        }
        return modifier + " " + function.result() + " " + function + " {\n"
                + body.stream().map(line -> STEP + line + "\n").collect(Collectors.joining()) + "}";
    }

    private static Stream<String> definitionsIn(Type type) {
        if (type instanceof Type.Array array) {
            return definitionsIn(array.element());
        } else if (type instanceof Type.Struct struct) {
            return Stream.concat(
                    Stream.of(struct.name()), struct.arguments().stream().flatMap(Fixer::definitionsIn));
        }
        return type instanceof Type.Enumeration enumeration ? Stream.of(enumeration.name()) : Stream.empty();
    }

    private Lexeme lastButOne(EObject node) {
        int end = document.lines().offset(document.range(node).end());
        return document.lexemes().stream()
                .filter(word -> word.end() < end && word.category() != Lexeme.Category.COMMENT)
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }

    private String unusedName(String wanted) {
        return fresh(wanted, document.lexemes().stream().map(Lexeme::text).toList());
    }

    private static String fresh(String wanted, List<String> taken) {
        String name = wanted;
        for (int number = 2; taken.contains(name); number++) {
            name = wanted + number;
        }
        return name;
    }
}
