package dev.ortho.simulator.cache;

import dev.ortho.ir.Program;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A program, and the warnings that its check gave, as bytes for another process of the same build. */
public record CheckedProgram(String warnings, Program program) {
    private static final int VERSION = 1;

    /** It recurses as deeply as the program nests, as does {@link #decode}. */
    public byte[] encode() {
        RecordWriter writer = new RecordWriter();
        writer.write(VERSION);
        writer.write(warnings);
        writer.write(program);
        return writer.bytes();
    }

    /** Null if there is no content, or if it is of another format. */
    public static @Nullable CheckedProgram decode(byte @Nullable [] content) {
        if (content == null) {
            return null;
        }
        RecordReader reader = new RecordReader(content);
        try {
            return Objects.equals(reader.read(), VERSION)
                            && reader.read() instanceof String warnings
                            && reader.read() instanceof Program program
                    ? new CheckedProgram(warnings, program)
                    : null;
        } catch (ReflectiveOperationException | IndexOutOfBoundsException | IllegalArgumentException e) {
            return null;
        }
    }
}
