package dev.ortho.simulator.codegen;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Program;
import dev.ortho.ir.Type;
import dev.ortho.mapping.Instance;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** Encodes the parameters of an instance for the {@link SettingReader}. */
final class SettingWriter {
    private SettingWriter() {}

    static byte[] encode(Program program, Instance instance, Map<String, Type> bindings) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            List<Declaration.Setting> settings = instance.component().settings();
            for (int i = 0; i < settings.size(); i++) {
                write(
                        program,
                        instance.settings().get(i),
                        settings.get(i).variable().type().substitute(bindings),
                        out);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void write(Program program, Object value, Type type, DataOutputStream out) throws IOException {
        if (type instanceof Type.Array array) {
            out.writeInt(((List<?>) value).size());
            for (Object element : (List<?>) value) {
                write(program, element, array.element(), out);
            }
        } else if (type instanceof Type.Struct struct) {
            Iterator<Type> types = program.fieldTypes(struct).iterator();
            for (Object field : (List<?>) value) {
                write(program, field, types.next(), out);
            }
        } else if (value instanceof String text) {
            out.writeInt(text.length());
            out.writeChars(text);
        } else if (value instanceof Boolean truth) {
            out.writeInt(truth ? 1 : 0);
        } else if (value instanceof Long number) {
            out.writeLong(number);
        } else if (value instanceof Float number) {
            out.writeFloat(number);
        } else if (value instanceof Double number) {
            out.writeDouble(number);
        } else {
            out.writeInt((Integer) value);
        }
    }
}
