package dev.ortho.simulator.cache;

import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes a graph of records, enums, collections, strings and numbers, such as a checked program. A record that is
 * reached twice is written once, so identity survives. Only the build that wrote the bytes can read them.
 */
@SuppressWarnings("EnumOrdinal") // Read by the same build.
class RecordWriter {
    /** What a value starts with. */
    enum Tag {
        NULL,
        SEEN,
        RECORD,
        ENUM,
        LIST,
        SET,
        MAP,
        STRING,
        BOOLEAN,
        INT,
        LONG,
        FLOAT,
        DOUBLE
    }

    private final IdentityHashMap<Object, Integer> records = new IdentityHashMap<>();
    private final Map<String, Integer> strings = new HashMap<>();
    private final Map<Class<?>, Field[]> fields = new HashMap<>();
    private byte[] bytes = new byte[1 << 12];
    private int size;

    final byte[] bytes() {
        return Arrays.copyOf(bytes, size);
    }

    void write(@Nullable Object value) {
        if (value == null) {
            tag(Tag.NULL);
        } else if (value instanceof Record record) {
            record(record);
        } else if (value instanceof Integer number) {
            tagged(Tag.INT, number);
        } else if (value instanceof String text) {
            tag(Tag.STRING);
            string(text);
        } else if (value instanceof Enum<?> literal) {
            tagged(Tag.ENUM, literal.ordinal());
            string(literal.getDeclaringClass().getName());
        } else if (value instanceof Collection<?> items) {
            tagged(items instanceof Set ? Tag.SET : Tag.LIST, items.size());
            items.forEach(this::write);
        } else if (value instanceof Map<?, ?> map) {
            tagged(Tag.MAP, map.size());
            map.forEach((key, item) -> {
                write(key);
                write(item);
            });
        } else if (value instanceof Boolean truth) {
            tagged(Tag.BOOLEAN, truth ? 1 : 0);
        } else if (value instanceof Long number) {
            tagged(Tag.LONG, number);
        } else if (value instanceof Float number) {
            tagged(Tag.FLOAT, Float.floatToRawIntBits(number));
        } else if (value instanceof Double number) {
            tagged(Tag.DOUBLE, Double.doubleToRawLongBits(number));
        } else {
            throw new IllegalArgumentException(value.getClass() + " is not plain data");
        }
    }

    private void record(Record record) {
        Integer earlier = records.get(record);
        if (earlier != null) {
            tagged(Tag.SEEN, earlier);
            return;
        }
        tag(Tag.RECORD);
        string(record.getClass().getName());
        try {
            for (Field field : fields.computeIfAbsent(record.getClass(), RecordWriter::fieldsOf)) {
                write(field.get(record));
            }
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
        records.put(record, records.size());
    }

    /** In the order of the canonical constructor. */
    static Field[] fieldsOf(Class<?> type) {
        RecordComponent[] components = type.getRecordComponents();
        Field[] found = new Field[components.length];
        try {
            for (int i = 0; i < found.length; i++) {
                found[i] = type.getDeclaredField(components[i].getName());
                found[i].setAccessible(true);
            }
        } catch (NoSuchFieldException e) {
            throw new IllegalStateException(e);
        }
        return found;
    }

    /** Its number, and if that is new, its chars, which need not be well-formed Unicode. */
    private void string(String text) {
        Integer earlier = strings.putIfAbsent(text, strings.size());
        number(earlier == null ? strings.size() - 1 : earlier);
        if (earlier == null) {
            number(text.length());
            for (int i = 0; i < text.length(); i++) {
                number(text.charAt(i));
            }
        }
    }

    private void tagged(Tag tag, long number) {
        tag(tag);
        number(number);
    }

    private void tag(Tag tag) {
        number(tag.ordinal());
    }

    /** Seven bits to a byte, lowest first. */
    private void number(long number) {
        if (size + 10 > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * bytes.length);
        }
        long rest = number;
        for (; rest >>> 7 != 0; rest >>>= 7) {
            bytes[size++] = (byte) (rest | 0x80);
        }
        bytes[size++] = (byte) rest;
    }
}
