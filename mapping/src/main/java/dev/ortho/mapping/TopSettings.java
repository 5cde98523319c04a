package dev.ortho.mapping;

import dev.ortho.builtins.ModelFailure;
import dev.ortho.builtins.Pasted;
import dev.ortho.ir.Declaration;
import dev.ortho.ir.Diagnostic;
import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.Program;
import dev.ortho.ir.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/** Matches the {@code --set} options with the parameters of the top netlist. */
final class TopSettings {
    private TopSettings() {}

    /** The values by parameter name. Every parameter that is left out has a default. */
    static Map<String, Object> parse(Program program, Declaration.Netlist top, Map<String, String> texts) {
        List<Diagnostic> errors = new ArrayList<>();
        List<String> names = top.settings().stream()
                .map(setting -> setting.variable().name())
                .toList();
        for (String name : new TreeSet<>(texts.keySet())) {
            if (!names.contains(name)) {
                String hint = Pasted.indexIn(name) >= 0 ? Pasted.hint(name) : Hints.among(name, names, "it has");
                errors.add(Diagnostic.error(
                        null, "'" + Tops.simpleName(top) + "' has no parameter '" + name + "'" + hint));
            }
        }
        Map<String, Object> values = new HashMap<>();
        for (Declaration.Setting setting : top.settings()) {
            Variable parameter = setting.variable();
            String text = texts.get(parameter.name());
            if (text != null) {
                try {
                    values.put(parameter.name(), new ValueParser(program).parse(text, parameter.type()));
                } catch (ModelFailure failure) {
                    errors.add(Diagnostic.error(
                            null, "--set " + parameter.name() + "=" + text + ": " + failure.getMessage()));
                }
            } else if (setting.defaultValue() == null) {
                errors.add(Diagnostic.error(
                        parameter.location(),
                        "parameter '%s' of '%s' has no value; give one with --set %1$s=VALUE"
                                .formatted(parameter.name(), Tops.simpleName(top))));
            }
        }
        if (!errors.isEmpty()) {
            throw new InvalidModelException(errors);
        }
        return values;
    }
}
