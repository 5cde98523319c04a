package dev.ortho.examples.pip;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** A 4:2:0 Y4M file. Each frame is its three planes, one after the other. */
record Video(List<String> header, int width, int height, List<byte[]> frames) {
    /** What a decoder must reach against its peer. Their inverse DCTs may differ, so they need not be equal. */
    private static final double LEAST_PSNR = 50;

    static Video parse(byte[] file) {
        int at = endOfLine(file, 0);
        List<String> header = List.of(new String(file, 0, at, StandardCharsets.US_ASCII).split(" "));
        int width = Integer.parseInt(field(header, "W"));
        int height = Integer.parseInt(field(header, "H"));
        int size = width * height + 2 * ((width + 1) / 2) * ((height + 1) / 2);
        List<byte[]> frames = new ArrayList<>();
        for (at++; at < file.length; at += size) {
            at = endOfLine(file, at) + 1;
            assertTrue(at + size <= file.length, "the last frame is cut short");
            frames.add(Arrays.copyOfRange(file, at, at + size));
        }
        return new Video(header, width, height, frames);
    }

    /** The header's value for a letter, such as {@code 25:1} for {@code F}. */
    String field(String letter) {
        return field(header, letter);
    }

    int luma(int frame, int x, int y) {
        return frames.get(frame)[y * width + x] & 0xFF;
    }

    /** Infinite for equal frames. */
    static double psnr(byte[] a, byte[] b) {
        assertEquals(a.length, b.length, "frame size");
        long sum = 0;
        for (int i = 0; i < a.length; i++) {
            int difference = (a[i] & 0xFF) - (b[i] & 0xFF);
            sum += (long) difference * difference;
        }
        return 10 * Math.log10(255.0 * 255 * a.length / sum);
    }

    /** Asserts the peer's size and frame count, and its frames but for the damaged ones. Gives the worst PSNR. */
    double assertMatches(Video peer, Set<Integer> damaged) {
        assertEquals(List.of(peer.width, peer.height), List.of(width, height), "size");
        assertEquals(peer.frames.size(), frames.size(), "frame count");
        double worst = Double.POSITIVE_INFINITY;
        for (int i = 0; i < frames.size(); i++) {
            if (!damaged.contains(i)) {
                double psnr = psnr(frames.get(i), peer.frames.get(i));
                assertTrue(psnr >= LEAST_PSNR, "frame " + i + " has a PSNR of " + psnr + " dB");
                worst = Math.min(worst, psnr);
            }
        }
        return worst;
    }

    void assertMatches(Video peer) {
        assertMatches(peer, Set.of());
    }

    private static String field(List<String> header, String letter) {
        return header.stream()
                .filter(word -> word.startsWith(letter))
                .findFirst()
                .orElseThrow()
                .substring(1);
    }

    private static int endOfLine(byte[] file, int from) {
        int at = from;
        while (file[at] != '\n') {
            at++;
        }
        return at;
    }
}
