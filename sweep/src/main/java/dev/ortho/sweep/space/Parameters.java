package dev.ortho.sweep.space;

import dev.ortho.builtins.ModelFailure;
import dev.ortho.builtins.Times;
import dev.ortho.ir.Declaration;
import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.Program;
import dev.ortho.ir.Scalars;
import dev.ortho.ir.SourceFile;
import dev.ortho.ir.Spelling;
import dev.ortho.ir.Type;
import dev.ortho.mapping.TopParameters;
import dev.ortho.sweep.run.Metrics;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns that a sweep of one model can have, with their types. A bad name or value is a {@link ModelFailure}. */
public final class Parameters {
    /** The column that chooses the top netlist. */
    public static final String TOP = "top";

    static final Pattern ELEMENT = Pattern.compile("(.+)\\[(0|[1-9][0-9]{0,3})]");

    private final Program program;
    private final Set<SourceFile> libraries;
    private final @Nullable String defaultTop;
    private final boolean topIsFixed;
    private final Map<String, TopParameters> tops = new LinkedHashMap<>();
    private final Map<String, Type> types = new LinkedHashMap<>();
    private @Nullable TopParameters fallback;

    /** If the top is fixed, a column named "top" is a parameter like any other. */
    public Parameters(Program program, Set<SourceFile> libraries, @Nullable String defaultTop, boolean topIsFixed) {
        this.program = program;
        this.libraries = libraries;
        this.defaultTop = defaultTop;
        this.topIsFixed = topIsFixed;
    }

    public boolean isTop(String column) {
        return !topIsFixed && column.equals(TOP);
    }

    /** Makes the parameters of this netlist known, and gives its name as the table spells it. */
    String addTop(String name) {
        TopParameters top = tops.get(name);
        if (top == null) {
            try {
                top = new TopParameters(program, name, libraries);
            } catch (InvalidModelException e) {
                throw new ModelFailure(e.diagnostics().get(0).message());
            }
            tops.put(name, top);
            tops.put(top.netlist().name(), top);
            top.types().forEach(types::putIfAbsent);
        }
        return top.netlist().name();
    }

    /** The top of the points that name none. From now on its parameters are known. */
    TopParameters defaultTop() {
        if (fallback == null) {
            fallback = new TopParameters(program, defaultTop, libraries);
            fallback.types().forEach(types::putIfAbsent);
        }
        return fallback;
    }

    TopParameters topOf(Map<String, String> values) {
        String name = topIsFixed ? null : values.get(TOP);
        return name == null ? defaultTop() : Objects.requireNonNull(tops.get(name));
    }

    /** Those of every netlist that might become the top, to tell a table's header from its title. */
    Set<String> conceivableNames() {
        Set<String> names = new TreeSet<>(Set.of(TOP));
        for (Declaration declaration : program.declarations().values()) {
            if (declaration instanceof Declaration.Netlist netlist
                    && !netlist.location().file().standard()) {
                netlist.settings()
                        .forEach(setting -> names.add(setting.variable().name()));
            }
        }
        return names;
    }

    /** The parameter that a column sets, in whole or in part. */
    static String parameterOf(String column) {
        Matcher element = ELEMENT.matcher(column);
        return element.matches() ? element.group(1) : column;
    }

    Type typeOf(String column) {
        if (isTop(column)) {
            return Type.Primitive.STRING;
        }
        String name = parameterOf(column);
        Type type = types.get(name);
        if (type == null) {
            Set<String> owners = new LinkedHashSet<>();
            known().forEach(top -> owners.add("'" + top.netlist().name() + "'"));
            String hint = name.equals(TOP)
                    ? "; leave out --top to vary the top netlist"
                    : Spelling.suggestOrList(name, types.keySet());
            throw new ModelFailure(String.join(" or ", owners) + " has no parameter '" + name + "'" + hint);
        } else if (name.equals(column)) {
            return type;
        } else if (type instanceof Type.Array array) {
            return array.element();
        }
        throw new ModelFailure("'" + name + "' has the type " + type + ", and so has no elements");
    }

    /** The one spelling of a value. */
    String canonical(String column, String text) {
        if (isTop(column)) {
            return addTop(text.strip());
        }
        Type type = typeOf(column);
        return type == Type.Primitive.STRING ? text : spell(parse(text, type), type);
    }

    /** The elements of an array's value, each as it is spelt within an array. */
    List<String> elements(String parameter, String text) {
        Type.Array type = (Type.Array) typeOf(parameter);
        return Arrays.stream((Object[]) parse(text, type))
                .map(element -> spell(element, type.element()))
                .toList();
    }

    List<String> literals(Type.Enumeration type) {
        return program.declaration(type.name(), Declaration.Enumeration.class).literals();
    }

    public boolean isTime(String column) {
        return typeOf(column) == Type.Primitive.TIME;
    }

    public boolean isNumeric(String column) {
        return typeOf(column) instanceof Type.Primitive type
                && type != Type.Primitive.BOOL
                && type != Type.Primitive.STRING;
    }

    /** A value of a numeric column. A time is in seconds. */
    public double number(String column, String value) {
        return isTime(column) ? Times.parse(value) / Metrics.PICOSECONDS : Double.parseDouble(value);
    }

    static boolean isReal(Type type) {
        return type == Type.Primitive.FLOAT || type == Type.Primitive.DOUBLE;
    }

    private Stream<TopParameters> known() {
        return Stream.concat(Stream.ofNullable(fallback), tops.values().stream());
    }

    private Object parse(String text, Type type) {
        return known().findFirst().orElseThrow().parse(text, type);
    }

    private String spell(Object value, Type type) {
        if (value instanceof Object[] parts) {
            return IntStream.range(0, parts.length)
                    .mapToObj(i -> spell(
                            parts[i],
                            type instanceof Type.Array array
                                    ? array.element()
                                    : program.fieldTypes((Type.Struct) type).get(i)))
                    .collect(Collectors.joining(", ", "{", "}"));
        } else if (type instanceof Type.Enumeration enumeration) {
            return literals(enumeration).get((Integer) value);
        } else if (type == Type.Primitive.TIME) {
            return Times.decimal((Long) value);
        } else if (isReal(type)) {
            return Numbers.spell(new BigDecimal(Scalars.text(value, type)));
        }
        return value instanceof String text ? '"' + text + '"' : value.toString();
    }
}
