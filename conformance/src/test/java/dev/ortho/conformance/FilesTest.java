package dev.ortho.conformance;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilesTest {
    @TempDir
    private Path folder;

    @Test
    void aReadIsShortOnlyAtTheEndAndBytesSurviveACopy() throws IOException {
        byte[] content = new byte[250_000];
        new SplittableRandom(1).nextBytes(content);

        Observation seen = new FileModel(folder)
                .reading("InputFile", "ByteSource", content)
                .writing("OutputFile", "ByteSink", "copy")
                .thread("""
                        byte[] buffer = new byte[100003];
                        for (int i = 0; i < 4; i++) {
                          int count = in.read(ref buffer, 3, 100000);
                          out.write(buffer, 3, count);
                          print(count);
                          delay(1 ns);
                        }""")
                .runEverywhere();

        assertEquals("100000\n100000\n50000\n0\n", seen.output());
        assertArrayEquals(content, seen.file("copy"));
    }

    @Test
    void linesEndInLfOrCrLfOrTheEndAndMayBeOfAnyLength() throws IOException {
        String longLine = "é€".repeat(9000);
        String content = "one\n\r\n" + "x".repeat(8185) + "\r\n" + longLine + "\na\rb\nlast";

        Observation seen = new FileModel(folder)
                .reading("TextInputFile", "TextSource", content.getBytes(UTF_8))
                .writing("TextOutputFile", "TextSink", "copy")
                .thread("""
                        string line;
                        while (in.readLine(ref line)) { out.write("<"); out.writeLine(line + ">"); }
                        print(in.readLine(ref line) + " [" + line + "]");""")
                .runEverywhere();

        assertEquals("false []\n", seen.output());
        assertEquals(
                "<one>\n<>\n<" + "x".repeat(8185) + ">\n<" + longLine + ">\n<a\rb>\n<last>\n",
                new String(seen.file("copy"), UTF_8));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aByteOrderMarkGivesTheEncodingOfAText(String encoding) throws IOException {
        String lines = "é\u010A\u0A0D€😀\uFFFD\n\n" + "x".repeat(9000) + "\n";
        byte[] content = ("\uFEFF" + lines.replace("\n", "\r\n")).getBytes(Charset.forName(encoding));

        assertEquals(lines, printLines(content).output());
    }

    @ParameterizedTest
    @CsvSource({
        "610A636166E90A, line 2, UTF-8",
        "61000A00, line 1, UTF-8",
        "FFFE61000A0062, line 2, UTF-16",
        "FEFFD83D0061, line 1, UTF-16"
    })
    void anotherEncodingIsRefusedAtItsLine(String hex, String line, String encoding) throws IOException {
        String message = printLines(HexFormat.of().parseHex(hex)).message();

        assertTrue(message.contains(line + " of '") && message.contains("is not valid " + encoding), message);
    }

    private Observation printLines(byte[] content) throws IOException {
        return new FileModel(folder)
                .reading("TextInputFile", "TextSource", content)
                .thread("string line; while (in.readLine(ref line)) print(line);")
                .run(Configuration.OPTIMIZED);
    }

    @Test
    void aFileIsCreatedAtItsFirstUseAndKeepsWhatWasWrittenBeforeAnError() throws IOException {
        Observation seen = new FileModel(folder)
                .writing("TextOutputFile", "TextSink", "written")
                .port("empty", "OutputFile", "ByteSink", "closed")
                .port("idle", "OutputFile", "ByteSink", "unused")
                .thread(
                        "out.write(\"kept\"); empty.close(); empty.close(); assert(now() > 0 s, \"failing\"); idle.close();")
                .runEverywhere();

        assertEquals(Set.of("written", "closed"), seen.files().keySet());
        assertEquals("kept", new String(seen.file("written"), UTF_8));
        assertEquals(0, seen.file("closed").length);
    }

    @Test
    void aVideoIsAHeaderLineAndThePlanesOfEachFrame() throws IOException {
        Observation seen = new FileModel(folder)
                .writing("Y4mFile", "VideoSink", "video.y4m")
                .thread("""
                        out.begin({3, 1, 30000, 1001, 16, 15, Scan.BOTTOM_FIRST});
                        Image image = {3, 1, toBytes("yyy"), toBytes("bb"), toBytes("rr")};
                        out.write(image);
                        image.y[0] = 255;
                        out.write(image);
                        out.close();""")
                .runEverywhere();

        assertEquals(
                "YUV4MPEG2 W3 H1 F30000:1001 Ib A16:15 C420mpeg2\nFRAME\nyyybbrrFRAME\nÿyybbrr",
                new String(seen.file("video.y4m"), ISO_8859_1));
    }

    @ParameterizedTest(name = "{4}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            InputFile | ByteSource | absent | print(1); | absent
            OutputFile | ByteSink | nowhere/file | out.close(); | nowhere/file
            OutputFile | ByteSink | f | out.write({1}, 1, 1); | 1 elements from index 1 do not lie in
            TextOutputFile | TextSink | f | out.close(); out.write("x"); | after closing it
            Y4mFile | VideoSink | f | out.write(Image(width = 2)); | needs a call of 'begin'
            Y4mFile | VideoSink | f | out.begin(VideoFormat(width = 2, height = 2)); | cannot have 0/0 frames a second
            Y4mFile | VideoSink | f | out.begin({2, 2, 1, 1, 0, 0, Scan.PROGRESSIVE}); out.write(Image(width = 4, height = 2)); | is 2x2, but this frame is 4x2
            PngFile | ImageSink | f | out.write(RgbImage(width = 2, height = 2)); | needs 12 bytes in 'pixels', not 0
            PngFile | ImageSink | f | GreyImage dot = {1, 1, {0}}; out.write(dot); out.write(dot); | already holds a picture
            """)
    void aMistakeFailsTheRunAndSaysWhy(String medium, String type, String name, String statements, String reason)
            throws IOException {
        Observation seen = new FileModel(folder)
                .writing(medium, type, name)
                .thread(statements)
                .runEverywhere();

        assertEquals(1, seen.exitStatus());
        assertTrue(seen.message().lines().findFirst().orElseThrow().contains(reason), seen.message());
    }
}
