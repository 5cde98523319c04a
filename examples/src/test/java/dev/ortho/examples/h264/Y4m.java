package dev.ortho.examples.h264;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.ortho.examples.pip.Ffmpeg;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A video of even width and height. Each frame is its three planes. */
record Y4m(String header, List<ByteBuffer> frames) {
    private static final Pattern SIZE = Pattern.compile(" W(\\d+) H(\\d+) ");
    private static final int FRAME_MARK = "FRAME\n".length();

    static Y4m parse(byte[] file) {
        String header = new String(file, 0, Math.min(file.length, 200), StandardCharsets.US_ASCII)
                .lines()
                .findFirst()
                .orElseThrow();
        MatchResult size = SIZE.matcher(header).results().findFirst().orElseThrow();
        int bytes = Integer.parseInt(size.group(1)) * Integer.parseInt(size.group(2)) * 3 / 2;
        List<ByteBuffer> frames = new ArrayList<>();
        for (int at = header.length() + 1; at < file.length; at += FRAME_MARK + bytes) {
            frames.add(ByteBuffer.wrap(file, at + FRAME_MARK, bytes).slice());
        }
        return new Y4m(header, frames);
    }

    /** What ffmpeg decodes a stream to. */
    static Y4m byFfmpeg(byte[] stream) throws IOException {
        String arguments = "-xerror -threads 1 -flags unaligned -f h264 -i in -vsync passthrough -f yuv4mpegpipe";
        return parse(Ffmpeg.run(List.of(arguments.split(" ")), stream));
    }

    /** Of all the planes in a row. */
    String md5() throws NoSuchAlgorithmException {
        MessageDigest digest = MessageDigest.getInstance("MD5");
        frames.forEach(frame -> digest.update(frame.duplicate()));
        return HexFormat.of().formatHex(digest.digest());
    }

    void assertSameFrames(Y4m expected) {
        for (int i = 0; i < Math.min(frames.size(), expected.frames.size()); i++) {
            int place = expected.frames.indexOf(frames.get(i));
            assertEquals(
                    -1,
                    frames.get(i).mismatch(expected.frames.get(i)),
                    "the first wrong byte of frame " + i + ", which belongs at " + place);
        }
        assertEquals(expected.frames.size(), frames.size(), "frame count");
    }
}
