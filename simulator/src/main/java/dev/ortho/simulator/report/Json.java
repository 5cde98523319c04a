package dev.ortho.simulator.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import dev.ortho.builtins.Decimals;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** Builds a JSON object, member by member. */
final class Json {
    private final JsonObject object = new JsonObject();

    Json put(String name, String value) {
        return put(name, new JsonPrimitive(value));
    }

    Json put(String name, boolean value) {
        return put(name, new JsonPrimitive(value));
    }

    Json put(String name, long value) {
        return put(name, new JsonPrimitive(value));
    }

    Json put(String name, double value) {
        return put(name, number(value));
    }

    Json put(String name, OptionalLong value) {
        return put(name, value.isPresent() ? new JsonPrimitive(value.getAsLong()) : JsonNull.INSTANCE);
    }

    Json put(String name, Optional<String> value) {
        return put(name, value.isPresent() ? new JsonPrimitive(value.get()) : JsonNull.INSTANCE);
    }

    Json put(String name, Enum<?> value) {
        return put(name, value.name().toLowerCase(Locale.ROOT));
    }

    Json put(String name, Json value) {
        return put(name, value.object);
    }

    Json putAll(String name, Stream<Json> values) {
        JsonArray array = new JsonArray();
        values.forEachOrdered(value -> array.add(value.object));
        return put(name, array);
    }

    Json putNumbers(String name, Stream<? extends Number> values) {
        JsonArray array = new JsonArray();
        values.forEachOrdered(
                value -> array.add(value instanceof Double real ? number(real) : new JsonPrimitive(value)));
        return put(name, array);
    }

    private Json put(String name, JsonElement value) {
        object.add(name, value);
        return this;
    }

    /** A whole number loses its decimal point. JSON has no infinity and no NaN, so those become text. */
    private static JsonPrimitive number(double value) {
        if (!Double.isFinite(value)) {
            return new JsonPrimitive(Double.toString(value));
        }
        boolean whole = value == Math.rint(value) && Math.abs(value) < 0x1p53;
        return whole
                ? new JsonPrimitive((long) value)
                : JsonParser.parseString(Decimals.text(value)).getAsJsonPrimitive();
    }

    /** Without any white space. */
    String compact() {
        return object.toString();
    }

    /** Indented, except that an array or object with nothing nested in it stays on one line. */
    String indented() {
        StringBuilder text = new StringBuilder();
        indent(object, "\n", text);
        return text.append('\n').toString();
    }

    private static void indent(JsonElement element, String lineStart, StringBuilder text) {
        String inner = lineStart + "  ";
        String separator = "";
        if (element instanceof JsonObject members && nests(members.asMap().values())) {
            text.append('{');
            for (Map.Entry<String, JsonElement> member : members.entrySet()) {
                text.append(separator)
                        .append(inner)
                        .append(new JsonPrimitive(member.getKey()))
                        .append(": ");
                indent(member.getValue(), inner, text);
                separator = ",";
            }
            text.append(lineStart).append('}');
        } else if (element instanceof JsonArray items && nests(items.asList())) {
            text.append('[');
            for (JsonElement item : items) {
                indent(item, inner, text.append(separator).append(inner));
                separator = ",";
            }
            text.append(lineStart).append(']');
        } else {
            text.append(element);
        }
    }

    private static boolean nests(Collection<JsonElement> children) {
        return children.stream().anyMatch(child -> child.isJsonObject() || child.isJsonArray());
    }
}
