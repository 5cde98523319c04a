package dev.ortho.language.checking;

import dev.ortho.ir.Declaration.Netlist.Concern;
import dev.ortho.ir.Location;
import dev.ortho.language.scoping.Wording;
import dev.ortho.language.syntax.Nodes;
import dev.ortho.language.syntax.Rejection;
import dev.ortho.metamodel.architecture.ArchitectureDefinition;
import dev.ortho.metamodel.architecture.ServiceDefinition;
import dev.ortho.metamodel.behavior.ComponentDefinition;
import dev.ortho.metamodel.behavior.InstanceDefinition;
import dev.ortho.metamodel.behavior.Instantiable;
import dev.ortho.metamodel.behavior.NetlistDefinition;
import dev.ortho.metamodel.behavior.ProcessDefinition;
import dev.ortho.metamodel.core.Member;
import dev.ortho.metamodel.core.NetlistElement;
import dev.ortho.metamodel.mapping.ActionMapping;
import dev.ortho.metamodel.mapping.MappingDefinition;
import dev.ortho.metamodel.quantities.EventAnnotation;
import dev.ortho.metamodel.quantities.QuantityDefinition;
import dev.ortho.metamodel.quantities.RequestSignature;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/** Keeps behavior, architecture and mapping apart: what each kind of netlist and component may hold. */
final class Concerns {
    private Concerns() {}

    /** The first kind of netlist that may hold a definition's instances, or a line. Every later kind may too. */
    static Concern of(EObject node) {
        if (node instanceof MappingDefinition || node instanceof ActionMapping) {
            return Concern.MAPPING;
        }
        return node instanceof ArchitectureDefinition
                        || node instanceof QuantityDefinition
                        || node instanceof EventAnnotation
                ? Concern.ARCHITECTURE
                : Concern.BEHAVIOR;
    }

    static boolean mayHold(NetlistDefinition netlist, EObject node) {
        return of(node).compareTo(of(netlist)) <= 0;
    }

    /** Whether a netlist may hold a line that begins with a keyword. */
    static boolean mayHoldLine(NetlistDefinition netlist, String keyword) {
        return switch (keyword) {
            case "map" -> of(netlist) == Concern.MAPPING;
            case "annotate" -> of(netlist) != Concern.BEHAVIOR;
            default -> true;
        };
    }

    static void checkInstance(InstanceDefinition instance, Instantiable definition) {
        check(
                instance,
                Nodes.location(instance.getType()),
                of(definition),
                "the " + Wording.kind(definition) + " '" + definition.getName() + "'");
    }

    static void checkLine(NetlistElement line) {
        check(line, Nodes.keywordLocation(line), of(line), line instanceof ActionMapping ? "'map'" : "'annotate'");
    }

    static void checkMember(Member member, ComponentDefinition component) {
        if (member instanceof ServiceDefinition && !(component instanceof ProcessDefinition)) {
            throw Rejection.at(
                    Nodes.keywordLocation(member),
                    "only a process has services; a medium offers the functions of its interfaces");
        } else if (member instanceof RequestSignature && !(component instanceof QuantityDefinition)) {
            throw Rejection.at(Nodes.keywordLocation(member), "only a quantity manager takes requests");
        }
    }

    private static void check(EObject line, Location at, Concern needed, String what) {
        NetlistDefinition netlist = EcoreUtil2.getContainerOfType(line, NetlistDefinition.class);
        if (needed.compareTo(of(netlist)) > 0) {
            String home = needed == Concern.MAPPING ? "a mapping" : "an architecture or a mapping";
            throw Rejection.at(at, Wording.a(Wording.kind(netlist)) + " cannot hold " + what + "; move it to " + home);
        }
    }
}
