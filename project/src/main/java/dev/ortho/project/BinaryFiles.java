package dev.ortho.project;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells from its first bytes what a file is that is not plain text. */
final class BinaryFiles {
    private static final int HEAD = 1024;

    /** Damaged text may have a stray one. */
    private static final int CONTROLS_OF_BINARY = 4;

    private static final int PACKET = 188;
    private static final int SYNC_BYTE = 0x47;

    /** How each kind starts, and what it is. */
    private static final List<Map.Entry<String, String>> MARKS = List.of(
            Map.entry("{\\rtf", "a rich-text document; save it as plain text"),
            Map.entry("PK\3\4", "an archive, a workbook or a document, not text; a library goes after --path"),
            Map.entry("\320\317\021\340", "a workbook or a document, not text"),
            Map.entry("%PDF-", "a PDF document, not text"),
            Map.entry("\037\213", "compressed; unpack it first"),
            Map.entry("\211PNG", "a picture, not text"),
            Map.entry("\377\330\377", "a picture, not text"),
            Map.entry("YUV4MPEG2 ", "a video, not text"),
            Map.entry("\0\0\0\1", "a video stream, not text; a model takes its input with --set"),
            Map.entry("\312\376\272\276", "a Java class, not text; give its folder"));

    private BinaryFiles() {}

    /** What follows "this file is". Null for text in any encoding, even an unknown one. */
    static @Nullable String describe(byte[] bytes) {
        String head = new String(bytes, 0, Math.min(bytes.length, HEAD), StandardCharsets.ISO_8859_1);
        for (Map.Entry<String, String> mark : MARKS) {
            if (head.startsWith(mark.getKey())) {
                return mark.getValue();
            }
        }
        if (isWide(head) || controls(head) < CONTROLS_OF_BINARY) {
            return null;
        }
        return head.length() > 2 * PACKET && head.charAt(0) == SYNC_BYTE && head.charAt(PACKET) == SYNC_BYTE
                ? "a transport stream, not text; a model takes its input with --set"
                : "a binary file, not text";
    }

    /** UTF-16 or UTF-32, in which any byte may occur. Without a mark, it starts with two characters of ASCII. */
    private static boolean isWide(String head) {
        if (head.startsWith("\377\376") || head.startsWith("\376\377") || head.startsWith("\0\0\376\377")) {
            return true;
        }
        return head.length() >= 4
                && (head.charAt(0) == 0) != (head.charAt(1) == 0)
                && (head.charAt(0) == 0) == (head.charAt(2) == 0)
                && (head.charAt(1) == 0) == (head.charAt(3) == 0);
    }

    private static int controls(String head) {
        int count = 0;
        for (int i = 0; i < head.length(); i++) {
            char c = head.charAt(i);
            count += c > 0 && c < ' ' && !Character.isWhitespace(c) && c != '\033' ? 1 : 0;
        }
        return count;
    }
}
