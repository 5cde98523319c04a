package dev.ortho.simulator.report;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Location;
import dev.ortho.ir.Type;
import dev.ortho.mapping.Design;
import dev.ortho.mapping.Instance;
import dev.ortho.mapping.Relations;
import dev.ortho.mapping.weaving.Weaver;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What a report says of the design itself. */
final class DesignJson {
    private final Design design;
    private final Map<String, Instance> byPath;

    DesignJson(Design design) {
        this.design = design;
        byPath = design.instances().stream().collect(Collectors.toMap(Instance::path, instance -> instance));
    }

    Json describe(Map<String, String> settings) {
        Json given = new Json();
        new TreeMap<>(settings).forEach(given::put);
        return new Json()
                .put("top", design.top())
                .put("settings", given)
                .putAll("instances", design.instances().stream().map(DesignJson::instance))
                .putAll("mappings", design.relations().mappings().stream().map(this::mapping));
    }

    /** The medium's parameter of that name, if it has one that is a whole number. */
    OptionalLong capacity(String path) {
        Instance medium = Objects.requireNonNull(byPath.get(path), path);
        List<Declaration.Setting> settings = medium.component().settings();
        for (int i = 0; i < settings.size(); i++) {
            Object value = medium.settings().get(i);
            if (settings.get(i).variable().name().equals("capacity")
                    && (value instanceof Integer || value instanceof Long)) {
                return OptionalLong.of(((Number) value).longValue());
            }
        }
        return OptionalLong.empty();
    }

    static Json location(Location location) {
        return new Json()
                .put("file", location.file().name())
                .put("line", location.line())
                .put("column", location.column());
    }

    private static Json instance(Instance instance) {
        String kind = instance.isProcess() ? "process" : instance.component().manager() == null ? "medium" : "manager";
        return new Json()
                .put("path", instance.path())
                .put("type", Type.spell(instance.component().name(), instance.typeArguments()))
                .put("kind", kind);
    }

    private Json mapping(Relations.Mapping mapping) {
        Relations.Action action = mapping.action();
        Instance owner = design.instances().get(action.instance());
        Instance task = design.instances().get(mapping.task());
        return new Json()
                .put(
                        "process",
                        action.process() == Relations.ANY_PROCESS
                                ? Optional.empty()
                                : Optional.of(
                                        design.instances().get(action.process()).path()))
                .put("instance", owner.path())
                .put("action", Weaver.nameOf(design, action))
                .put("task", task.path())
                .put("service", task.component().method(mapping.service()).name())
                .put("location", location(mapping.location()));
    }
}
