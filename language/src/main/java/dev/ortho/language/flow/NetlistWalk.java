package dev.ortho.language.flow;

import dev.ortho.ir.Expr;
import dev.ortho.ir.Formula;
import dev.ortho.ir.NetlistItem;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Hands out what a netlist computes: the expressions that elaboration evaluates, and the formulas that the run does. */
record NetlistWalk(Consumer<Expr> expressions, Consumer<Formula> formulas) {
    void items(List<NetlistItem> items) {
        items.forEach(this::item);
    }

    private void item(NetlistItem item) {
        if (item instanceof NetlistItem.Instantiate instance) {
            instance.dimensions().forEach(dimension -> expressions.accept(dimension.size()));
            instance.arguments().values().forEach(expressions);
            instance.bindings().values().forEach(this::binding);
        } else if (item instanceof NetlistItem.Repeat loop) {
            expressions.accept(loop.count());
            items(loop.items());
        } else if (item instanceof NetlistItem.Choose choice) {
            expressions.accept(choice.condition());
            items(choice.then());
            items(choice.otherwise());
        } else if (item instanceof NetlistItem.Define constant) {
            expressions.accept(constant.value());
        } else if (item instanceof NetlistItem.Synch synch) {
            synch.events().forEach(event -> action(event.action()));
        } else if (item instanceof NetlistItem.Exclusive exclusive) {
            exclusive.actions().forEach(this::action);
        } else if (item instanceof NetlistItem.MapAction map) {
            action(map.action());
            action(map.service());
            map.arguments().forEach(formulas);
        } else if (item instanceof NetlistItem.Annotate annotation) {
            action(annotation.event().action());
            Stream.ofNullable(annotation.manager()).forEach(this::binding);
            annotation.arguments().forEach(formulas);
        } else if (item instanceof NetlistItem.Constrain constraint) {
            constraint.events().forEach(event -> action(event.action()));
            constraint.limits().forEach(expressions);
        }
    }

    private void action(NetlistItem.ActionPath path) {
        binding(path.instance());
        Stream.ofNullable(path.port()).forEach(port -> port.indices().forEach(expressions));
    }

    private void binding(NetlistItem.Binding binding) {
        if (binding instanceof NetlistItem.Group group) {
            group.parts().forEach(this::binding);
        } else if (binding instanceof NetlistItem.Alternative choice) {
            expressions.accept(choice.condition());
            binding(choice.whenTrue());
            binding(choice.whenFalse());
        } else {
            ((NetlistItem.Reference) binding)
                    .steps()
                    .forEach(step -> step.indices().forEach(expressions));
        }
    }
}
