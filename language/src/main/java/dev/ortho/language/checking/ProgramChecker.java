package dev.ortho.language.checking;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Program;
import dev.ortho.ir.Routine;
import dev.ortho.language.scoping.Index;
import dev.ortho.language.scoping.Report;
import dev.ortho.language.syntax.ParsedFile;
import dev.ortho.metamodel.behavior.ComponentDefinition;
import dev.ortho.metamodel.behavior.InterfaceDefinition;
import dev.ortho.metamodel.behavior.NetlistDefinition;
import dev.ortho.metamodel.core.Declarator;
import dev.ortho.metamodel.core.Definition;
import dev.ortho.metamodel.core.EnumDefinition;
import dev.ortho.metamodel.core.FunctionDefinition;
import dev.ortho.metamodel.core.Named;
import dev.ortho.metamodel.core.StructDefinition;
import dev.ortho.metamodel.quantities.QuantityDefinition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Checks every declaration of a set of files. */
public final class ProgramChecker {
    private final Context context;
    private final Expressions expressions;
    private final Functions functions;
    private final Components components;
    private final Formulas formulas;
    private final Netlists netlists;

    private ProgramChecker(Context context) {
        this.context = context;
        this.expressions = new Expressions(context);
        this.functions = new Functions(context, expressions);
        this.components = new Components(context, expressions, functions);
        this.formulas = new Formulas(context, expressions);
        this.netlists = new Netlists(context, expressions, formulas);
    }

    /** If the report has errors afterwards, the program has gaps and serves only to look for more. */
    public static Program check(List<ParsedFile> files, Report report) {
        return new ProgramChecker(Context.of(files, report)).program();
    }

    private Program program() {
        Map<String, Declaration> declarations = new LinkedHashMap<>();
        Map<String, Routine> routines = new LinkedHashMap<>();
        List<FunctionDefinition> topLevel = new ArrayList<>();
        for (Named named : context.index().declarations()) {
            if (named instanceof Definition definition) {
                context.report().byName(definition.getTypeParameters());
            }
            if (named instanceof QuantityDefinition manager) {
                Declaration.Struct request = context.signatures().request(manager);
                declarations.put(request.name(), request);
            }
            if (named instanceof FunctionDefinition function) {
                topLevel.add(function);
                Routine routine = functions.topLevel(function);
                routines.put(routine.id(), routine);
                if (routine.kind() == Routine.Kind.JAVA
                        && !context.signatures().of(function).isBroken()) {
                    JavaFunctions.check(function, routine, context.report())
                            .ifPresent(method -> declarations.put(method.name(), method));
                }
            } else {
                context.report()
                        .attempt(() -> declaration(named))
                        .ifPresent(checked -> declarations.put(checked.name(), checked));
            }
        }
        formulas.functions().forEach(formula -> routines.put(formula.id(), formula));
        context.signatures().checkDistinct(topLevel, Index::qualifiedName);
        return new Program(Collections.unmodifiableMap(declarations), Collections.unmodifiableMap(routines));
    }

    private Declaration declaration(Named named) {
        if (named instanceof Declarator constant) {
            return expressions.constants().declaration(constant);
        } else if (named instanceof EnumDefinition enumeration) {
            return context.signatures().enumeration(enumeration);
        } else if (named instanceof StructDefinition struct) {
            return context.signatures().struct(struct);
        } else if (named instanceof InterfaceDefinition definition) {
            return functions.interfaceOf(definition);

        } else if (named instanceof ComponentDefinition component) {
            return components.check(component);
        }
        return netlists.check((NetlistDefinition) named);
    }
}
