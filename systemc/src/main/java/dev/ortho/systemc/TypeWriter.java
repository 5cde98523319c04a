package dev.ortho.systemc;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.InterfaceType;
import dev.ortho.ir.Location;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Type;
import dev.ortho.ir.Variable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes enums, structs and interfaces, each after those that it needs. */
final class TypeWriter {
    private final Context context;
    private final Map<String, Lines> written = new HashMap<>();

    TypeWriter(Context context) {
        this.context = context;
    }

    void add(Declaration declaration) {
        Lines text = new Lines()
                .addAll(declaration.name().contains("$") ? List.of() : context.comments.above(declaration.location()));
        if (declaration instanceof Declaration.Enumeration enumeration) {
            written.put(declaration.name(), text.add(enumeration(enumeration)));
        } else if (declaration instanceof Declaration.Struct struct) {
            written.put(declaration.name(), text.add(struct(struct)));
        } else if (declaration instanceof Declaration.Interface type) {
            written.put(declaration.name(), text.add(abstractClass(type)));
        }
    }

    Lines finish() {
        Lines text = new Lines().add("using ortho::toText;");
        if (context.nativeChannels) {
            text.add("using ortho::types::operator<<;");
        }
        Set<String> order = new LinkedHashSet<>();
        Set<String> entered = new HashSet<>();
        for (Class<? extends Declaration> kind :
                List.of(Declaration.Enumeration.class, Declaration.Struct.class, Declaration.Interface.class)) {
            context.program.declarations().values().stream()
                    .filter(kind::isInstance)
                    .forEach(each -> place(each.name(), entered, order));
        }
        Set<String> declared = new HashSet<>();
        for (String name : order) {
            declared.add(name);
            Lines ahead = new Lines();
            for (String later : mentioned(name, true)) {
                if (declared.add(later)
                        && context.program.declarations().get(later) instanceof Declaration.Struct struct) {
                    ahead.addAll(CppScope.template(struct.typeParameters()))
                            .add("struct " + context.globals.declaration(later) + ";");
                }
            }
            text.addApart(ahead).addApart(Objects.requireNonNull(written.get(name)));
        }
        return text;
    }

    private void place(String name, Set<String> entered, Set<String> order) {
        if (written.containsKey(name) && entered.add(name)) {
            mentioned(name, false).forEach(other -> place(other, entered, order));
            order.add(name);
        }
    }

    /** The structs and interfaces that a declaration contains or extends. An array's elements need only be declared. */
    private List<String> mentioned(String name, boolean inArrays) {
        Declaration declaration = context.program.declaration(name, Declaration.class);
        if (declaration instanceof Declaration.Interface type) {
            return type.ancestors().stream().map(InterfaceType::name).toList();
        }
        return declaration instanceof Declaration.Struct struct
                ? struct.fields().stream()
                        .flatMap(field -> structsIn(field.type(), inArrays))
                        .toList()
                : List.of();
    }

    private static Stream<String> structsIn(Type type, boolean inArrays) {
        if (type instanceof Type.Struct struct) {
            Stream<String> arguments = struct.arguments().stream().flatMap(argument -> structsIn(argument, inArrays));
            return type.isShared() ? arguments : Stream.concat(Stream.of(struct.name()), arguments);
        }
        return inArrays && type instanceof Type.Array array ? structsIn(array.element(), true) : Stream.empty();
    }

    private Lines enumeration(Declaration.Enumeration enumeration) {
        Globals globals = context.globals;
        CppScope scope = CppScope.plain(globals, List.of());
        String name = globals.declaration(enumeration.name());
        List<String> values = enumeration.literals();
        String parts = values.stream()
                .map(value -> globals.part(enumeration.name(), value))
                .collect(Collectors.joining(", "));
        String texts = values.isEmpty()
                ? "\"\""
                : values.stream().map(Literals::quoted).collect(Collectors.joining(", "));
        return new Lines()
                .add("enum class " + name + " { " + parts + " };")
                .add("")
                .block(
                        "inline " + scope.runtime("String") + " toText(" + name + " value)",
                        new Lines()
                                .add("static const char* const NAMES[] = {" + texts + "};")
                                .add("return NAMES[int(value)];"),
                        "");
    }

    private Lines struct(Declaration.Struct struct) {
        CppScope scope = CppScope.plain(context.globals, struct.typeParameters());
        String name = context.globals.declaration(struct.name());
        List<String> fields = struct.fields().stream()
                .map(field -> context.globals.part(struct.name(), field.name()))
                .toList();
        fields.forEach(scope.names::block);
        Lines members = new Lines();
        Location before = struct.location();
        for (int i = 0; i < fields.size(); i++) {
            Variable field = struct.fields().get(i);
            members.addAll(struct.name().contains("$") ? List.of() : context.comments.above(field.location(), before));
            members.add(scope.type(field.type()) + " " + fields.get(i)
                    + (field.type() instanceof Type.Array ? ";" : "{};"));
            before = field.location();
        }
        String a = scope.fresh("a");
        String b = scope.fresh("b");
        String equal = fields.stream()
                .map(field -> a + "." + field + " == " + b + "." + field)
                .collect(Collectors.joining(" && "));
        StringJoiner text = new StringJoiner(" + ");
        String opening = Globals.simpleName(struct.name()) + "(";
        for (int i = 0; i < fields.size(); i++) {
            text.add(Literals.quoted(
                            (i == 0 ? opening : ", ") + struct.fields().get(i).name() + " = "))
                    .add("toText(" + a + "." + fields.get(i) + ")");
        }
        text.add(Literals.quoted(fields.isEmpty() ? opening + ")" : ")"));
        String unused = fields.isEmpty() ? "[[maybe_unused]] " : "";
        String first = unused + "const " + name + "& " + a;
        Lines operations = new Lines()
                .compactBlock(
                        "friend bool operator==(" + first + ", " + unused + "const " + name + "& " + b + ")",
                        new Lines().add("return " + (fields.isEmpty() ? "true" : equal) + ";"),
                        "")
                .compactBlock(
                        "friend " + scope.runtime("String") + " toText(" + first + ")",
                        new Lines().add("return " + text + ";"),
                        "");
        return new Lines()
                .addAll(CppScope.template(struct.typeParameters()))
                .block("struct " + name, members.addApart(operations), ";");
    }

    private Lines abstractClass(Declaration.Interface type) {
        CppScope scope = CppScope.plain(context.globals, type.typeParameters());
        String name = context.globals.declaration(type.name());
        List<String> bases = type.ancestors().isEmpty() && context.nativeChannels
                ? List.of("public virtual sc_core::sc_interface")
                : scope.bases(type.ancestors());
        Stream.concat(
                        Stream.of(type),
                        type.ancestors().stream()
                                .map(each -> context.program.declaration(each.name(), Declaration.Interface.class)))
                .flatMap(each -> each.functions().stream())
                .forEach(function -> scope.names.block(context.globals.interfaceFunction(function.id())));
        Lines members = new Lines();
        if (bases.isEmpty()) {
            members.add("virtual ~" + name + "() = default;");
        }
        for (Routine function : type.functions()) {
            CppScope inner = scope.inner(type.typeParameters());
            Map<Variable, String> parameters = new HashMap<>();
            function.parameters().forEach(parameter -> parameters.put(parameter, inner.names.claim(parameter.name())));
            String signature = Body.signature(
                    inner,
                    context.globals.interfaceFunction(function.id()),
                    function,
                    context.passing.of(null, function),
                    parameter -> Objects.requireNonNull(parameters.get(parameter)));
            members.addApart(new Lines()
                    .addAll(context.comments.above(function.location(), type.location()))
                    .add("virtual " + signature + " = 0;"));
        }
        String head = "struct " + name + (bases.isEmpty() ? "" : " : " + String.join(", ", bases));
        return new Lines().addAll(CppScope.template(type.typeParameters())).block(head, members, ";");
    }
}
