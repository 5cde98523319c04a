package dev.ortho.project;

import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.Location;
import dev.ortho.ir.SourceFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the bytes of a file into text. Only a byte-order mark or an XML declaration can say that it is not UTF-8. */
public final class SourceText {
    private static final int LARGEST = 64 << 20;
    private static final int LONGEST_EXCERPT = 200;

    private static final int LONGEST_DECLARATION = 200;
    private static final Pattern XML_ENCODING =
            Pattern.compile("<\\?xml\\s[^>]*?encoding\\s*=\\s*[\"'](?!(?i:utf))([A-Za-z][\\w.-]*)[\"']");

    private SourceText() {}

    /** Throws an {@link InvalidModelException} if the file cannot be read, or is not text. */
    public static SourceFile read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return read(file.toString(), in);
        } catch (IOException e) {
            throw new InvalidModelException(null, FileErrors.cannot("read", file, e));
        }
    }

    /** The file, with no byte-order mark, and a line feed for every line break. */
    static SourceFile read(String name, InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(LARGEST + 1);
        if (bytes.length > LARGEST) {
            throw new InvalidModelException(
                    null, "'" + name + "' is larger than " + (LARGEST >> 20) + " MB, too large for a source file");
        }
        String other = BinaryFiles.describe(bytes);
        if (other != null) {
            throw new InvalidModelException(null, "'" + name + "' is " + other);
        }
        CharsetDecoder decoder = encoding(bytes).newDecoder();
        ByteBuffer input = ByteBuffer.wrap(bytes);
        CharBuffer output = CharBuffer.allocate(bytes.length);
        CoderResult result = decoder.decode(input, output, true);
        String text = normalize(output.flip().toString());
        int nul = text.indexOf('\0');
        if (nul >= 0) {
            throw refusal(
                    name,
                    text.substring(0, nul),
                    "a zero byte is not text; if this is UTF-16 with no byte-order mark, save the file as UTF-8");
        } else if (result.isError()) {
            throw refusal(
                    name,
                    text,
                    "byte 0x%02X is not valid %s here; save the file as UTF-8"
                            .formatted(bytes[input.position()], decoder.charset()));
        }
        return new SourceFile(name, text, false);
    }

    /** That of a file that starts with these bytes. */
    public static Charset encoding(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        } else if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        } else if (startsWith(bytes, 0xFF, 0xFE)) {
            return StandardCharsets.UTF_16LE;
        }
        return startsWith(bytes, 0xFE, 0xFF) ? StandardCharsets.UTF_16BE : declared(bytes);
    }

    private static Charset declared(byte[] bytes) {
        Matcher xml = XML_ENCODING.matcher(
                new String(bytes, 0, Math.min(bytes.length, LONGEST_DECLARATION), StandardCharsets.ISO_8859_1));
        return xml.lookingAt() && Charset.isSupported(xml.group(1))
                ? Charset.forName(xml.group(1))
                : StandardCharsets.UTF_8;
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i == bytes.length || bytes[i] != (byte) mark[i]) {
                return false;
            }
        }
        return true;
    }

    static String normalize(String text) {
        String unmarked = text.startsWith("\uFEFF") ? text.substring(1) : text;
        return unmarked.replace("\r\n", "\n").replace('\r', '\n');
    }

    /** An error at the end of the text that could be read. The excerpt of a binary file must not upset a terminal. */
    private static InvalidModelException refusal(String name, String readable, String message) {
        int line = (int) readable.chars().filter(c -> c == '\n').count() + 1;
        String start = readable.substring(readable.lastIndexOf('\n') + 1);
        String shown =
                start.substring(0, Math.min(start.length(), LONGEST_EXCERPT)).replaceAll("[\\p{Cc}&&[^\t]]", "\uFFFD");
        SourceFile excerpt = new SourceFile(name, "\n".repeat(line - 1) + shown + "\uFFFD", false);
        return new InvalidModelException(new Location(excerpt, line, start.length() + 1, 1), message);
    }
}
