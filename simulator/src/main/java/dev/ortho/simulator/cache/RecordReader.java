package dev.ortho.simulator.cache;

import dev.ortho.ir.Program;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads what a {@link RecordWriter} wrote. It makes only records and enums of the intermediate representation. */
final class RecordReader {
    private final RecordWriter.Tag[] tags = RecordWriter.Tag.values();
    private final List<Object> records = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final Map<String, Constructor<?>> constructors = new HashMap<>();
    private final Map<String, Object[]> literals = new HashMap<>();
    private final byte[] bytes;
    private int position;

    RecordReader(byte[] bytes) {
        this.bytes = bytes;
    }

    @Nullable
    Object read() throws ReflectiveOperationException {
        return switch (tags[(int) number()]) {
            case NULL -> null;
            case SEEN -> records.get((int) number());
            case RECORD -> record();
            case ENUM -> literal((int) number());
            case LIST -> Collections.unmodifiableList(fill(new ArrayList<>()));
            case SET -> Collections.unmodifiableSet(fill(new LinkedHashSet<>()));
            case MAP -> map();
            case STRING -> string();
            case BOOLEAN -> Boolean.valueOf(number() != 0);
            case INT -> Integer.valueOf((int) number());
            case LONG -> Long.valueOf(number());
            case FLOAT -> Float.valueOf(Float.intBitsToFloat((int) number()));
            case DOUBLE -> Double.valueOf(Double.longBitsToDouble(number()));
        };
    }

    private Object record() throws ReflectiveOperationException {
        String name = string();
        Constructor<?> constructor = constructors.get(name);
        if (constructor == null) {
            Class<?> type = type(name).asSubclass(Record.class);
            constructor = type.getConstructor(Arrays.stream(type.getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new));
            constructors.put(name, constructor);
        }
        @Nullable Object[] components = new Object[constructor.getParameterCount()];
        for (int i = 0; i < components.length; i++) {
            components[i] = read();
        }
        Object record = constructor.newInstance(components);
        records.add(record);
        return record;
    }

    private Object literal(int ordinal) throws ClassNotFoundException {
        String name = string();
        Object[] values = literals.get(name);
        if (values == null) {
            values = type(name).getEnumConstants();
            literals.put(name, values);
        }
        return values[ordinal];
    }

    private static Class<?> type(String name) throws ClassNotFoundException {
        if (!name.startsWith(Program.class.getPackageName() + ".")) {
            throw new ClassNotFoundException(name);
        }
        return Class.forName(name);
    }

    private <C extends Collection<Object>> C fill(C items) throws ReflectiveOperationException {
        for (long left = number(); left > 0; left--) {
            items.add(read());
        }
        return items;
    }

    private Map<Object, Object> map() throws ReflectiveOperationException {
        Map<Object, Object> map = new LinkedHashMap<>();
        for (long left = number(); left > 0; left--) {
            map.put(read(), read());
        }
        return Collections.unmodifiableMap(map);
    }

    private String string() {
        int index = (int) number();
        if (index == strings.size()) {
            char[] chars = new char[(int) number()];
            for (int i = 0; i < chars.length; i++) {
                chars[i] = (char) number();
            }
            strings.add(new String(chars));
        }
        return strings.get(index);
    }

    private long number() {
        long number = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = bytes[position++];
            number |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return number;
            }
        }
    }
}
