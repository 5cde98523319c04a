package dev.ortho.language.checking;

import dev.ortho.ir.Expr;
import dev.ortho.ir.Location;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Spelling;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Type;
import dev.ortho.language.scoping.Index;
import dev.ortho.language.syntax.Nodes;
import dev.ortho.language.syntax.Rejection;
import dev.ortho.language.typing.Signature;
import dev.ortho.metamodel.architecture.ServeStatement;
import dev.ortho.metamodel.architecture.ServiceDefinition;
import dev.ortho.metamodel.behavior.ComponentDefinition;
import dev.ortho.metamodel.behavior.ProcessDefinition;
import dev.ortho.metamodel.core.Reference;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;

/** The services of a process, and the statement that offers them. */
final class Services {
    private Services() {}

    static Stmt serve(ServeStatement statement, Context context) {
        Location at = Nodes.keywordLocation(statement);
        if (!(Names.componentAround(statement) instanceof ProcessDefinition process)) {
            throw Rejection.at(at, "only a process can serve");
        }
        Set<String> ids = new LinkedHashSet<>();
        for (Reference name : statement.getServices()) {
            if (!ids.add(named(name, process, context).id())) {
                throw Rejection.at(name, "'" + Nodes.name(name) + "' is given twice");
            }
        }
        return new Stmt.Serve(List.copyOf(ids), at);
    }

    static Signature named(Reference reference, ComponentDefinition process, Context context) {
        String name = Nodes.name(reference);
        for (Signature method : context.signatures().methods(process).getOrDefault(name, List.of())) {
            if (method.definition() instanceof ServiceDefinition) {
                context.report().link(reference, method.definition());
                return method;
            }
        }
        Stream<String> services = EcoreUtil2.typeSelect(process.getMembers(), ServiceDefinition.class).stream()
                .map(Nodes::declaredName);
        throw Rejection.at(
                reference,
                "'" + process.getName() + "' has no service '" + name + "'" + Spelling.suggest(name, services));
    }

    /** The thread of a process that has none of its own: it serves all of its services for ever. */
    static Routine defaultThread(ProcessDefinition process, List<Routine> methods) {
        Location at = Nodes.nameLocation(process);
        List<String> services = methods.stream()
                .filter(method -> method.kind() == Routine.Kind.SERVICE)
                .map(Routine::id)
                .toList();
        Stmt loop = new Stmt.Loop(
                0, true, new Expr.Literal(true, Type.Primitive.BOOL, at), new Stmt.Serve(services, at), List.of());
        return new Routine(
                Index.qualifiedName(process) + ".thread()",
                "thread",
                Routine.Kind.PLAIN,
                List.of(),
                List.of(),
                Type.Primitive.VOID,
                new Stmt.Block(List.of(loop)),
                at);
    }
}
