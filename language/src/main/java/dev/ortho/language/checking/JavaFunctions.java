package dev.ortho.language.checking;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.JavaTypes;
import dev.ortho.ir.Location;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Type;
import dev.ortho.language.scoping.Report;
import dev.ortho.language.syntax.Nodes;
import dev.ortho.metamodel.core.CorePackage;
import dev.ortho.metamodel.core.FunctionDefinition;
import dev.ortho.metamodel.core.Parameter;
import dev.ortho.metamodel.core.TypeReference;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Native functions that name a Java method. Whether there is such a method is seen later, from its class file. */
final class JavaFunctions {
    private static final String WORD = "\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*+";
    private static final Pattern METHOD = Pattern.compile("\"(" + WORD + "(?:\\." + WORD + ")*)\\.(" + WORD + ")\"");
    private static final int LONGEST = 1000;

    private JavaFunctions() {}

    /** Empty if the name is malformed. */
    static Optional<Declaration.JavaMethod> check(FunctionDefinition function, Routine routine, Report report) {
        if (!function.getTypeParameters().isEmpty()) {
            report.error(function.getTypeParameters().get(0), "a function that calls Java has no type parameters");
        }
        checkType(routine.result(), function.getResult(), report);
        for (int i = 0; i < routine.parameters().size(); i++) {
            Parameter parameter = function.getParameters().get(i);
            Type type = routine.parameters().get(i).type();
            checkType(type, parameter.getType(), report);
            if (parameter.isByReference()
                    && !(type instanceof Type.Array array
                            && array.element() instanceof Type.Primitive element
                            && element != Type.Primitive.STRING)) {
                report.error(
                        Nodes.keywordLocation(parameter),
                        "Java can write only into a flat array of numbers, times or bools; return the value instead");
            }
        }
        Location at = Nodes.featureLocation(function, CorePackage.Literals.FUNCTION_DEFINITION__JAVA_METHOD);
        Matcher name = METHOD.matcher(function.getJavaMethod());
        if (function.getJavaMethod().length() > LONGEST || !name.matches()) {
            report.error(at, "name a Java method by its class and itself, as in \"com.acme.Filters.gain\"");
            return Optional.empty();
        }
        return Optional.of(new Declaration.JavaMethod(
                Declaration.JavaMethod.nameFor(routine), name.group(1), name.group(2), true, at));
    }

    private static void checkType(Type type, TypeReference node, Report report) {
        if (!JavaTypes.canPass(type)) {
            report.error(
                    node,
                    "'" + type
                            + "' cannot pass to or from Java, as bools, numbers, times, strings and their arrays can");
        }
    }
}
