package dev.ortho.sdf3;

import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.SourceFile;
import dev.ortho.project.FileErrors;
import dev.ortho.project.SourceText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decodes an XML file as a source file is decoded, unless it declares a code page of its own. */
final class XmlText {
    private static final int LARGEST = 64 << 20;
    private static final int LONGEST_DECLARATION = 200;
    private static final Pattern CODE_PAGE =
            Pattern.compile("(?i)<\\?xml[^>]*\\sencoding\\s*=\\s*[\"'](?!utf|unicode|ucs)([a-z][\\w.-]*)[\"']");

    private XmlText() {}

    static SourceFile read(Path file) {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(LARGEST + 1);
        } catch (IOException e) {
            throw new InvalidModelException(null, FileErrors.cannot("read", file, e));
        }
        if (bytes.length > LARGEST) {
            throw new InvalidModelException(null, "'" + file + "' is larger than " + (LARGEST >> 20) + " MB");
        }
        Matcher declared = CODE_PAGE.matcher(
                new String(bytes, 0, Math.min(bytes.length, LONGEST_DECLARATION), StandardCharsets.ISO_8859_1));
        if (declared.lookingAt()) {
            if (!Charset.isSupported(declared.group(1))) {
                throw new InvalidModelException(
                        null, "'" + file + "' has the unknown encoding " + declared.group(1) + "; save it as UTF-8");
            }
            bytes = new String(bytes, Charset.forName(declared.group(1))).getBytes(StandardCharsets.UTF_8);
        }
        return SourceText.decode(file.toString(), bytes);
    }
}
