package dev.ortho.simulator.codegen;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Location;
import dev.ortho.ir.Variable;
import dev.ortho.simulator.analysis.Members;
import dev.ortho.simulator.image.Image;
import java.util.List;

/** In an image that looks for races, tells the running process of each access to a medium's field and of each section. */
final class RaceHooks {
    private final Body body;
    private final boolean enabled;

    RaceHooks(Body body) {
        this.body = body;
        enabled = body.assembly.target == Image.Target.RACES;
    }

    boolean isEnabled() {
        return enabled;
    }

    void access(Variable variable, boolean writes, Location location) {
        if (enabled && body.unit.inMedium() && variable.kind() == Variable.Kind.FIELD) {
            List<Image.Access> accesses = body.assembly.accesses;
            int field = body.unit.shape().component.fields().stream()
                    .map(Declaration.Field::variable)
                    .toList()
                    .indexOf(variable);
            accesses.add(new Image.Access(
                    variable.name(), field, body.assembly.suspects.contains(variable), writes, location));
            body.callProcess("access", body.code::loadThis, () -> body.code.asm.iconst(accesses.size() - 1));
        }
    }

    /** The fields that a call is given by {@code ref} count as written where the call is. */
    void lend(Expr.Invocation call) {
        if (enabled) {
            Members.writtenFields(body.assembly.program, body.unit.component(), call)
                    .forEach(field -> access(field, true, call.location()));
        }
    }

    /** Calls a method of the process, if races are looked for. */
    void tell(String method, Runnable... arguments) {
        if (enabled) {
            body.callProcess(method, arguments);
        }
    }
}
