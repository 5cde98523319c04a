package dev.ortho.simulator.cache;

import dev.ortho.simulator.image.Image;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The content of an entry: an image, and the warnings that its compilation gave, which a hit repeats. */
public record CompiledDesign(String warnings, Image image) {
    public byte[] encode() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            byte[] text = warnings.getBytes(StandardCharsets.UTF_8);
            out.writeInt(text.length);
            out.write(text);
            image.write(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Null if there is no content, or if the image is of another format. */
    public static @Nullable CompiledDesign decode(byte @Nullable [] content) {
        if (content == null) {
            return null;
        }
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(content))) {
            String warnings = new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8);
            return new CompiledDesign(warnings, Image.read(in));
        } catch (IOException e) {
            return null;
        }
    }
}
