package dev.ortho.examples.h264;

import dev.ortho.examples.pip.Ffmpeg;
import java.io.IOException;
import java.util.List;

/** Streams from ffmpeg's encoder. */
final class X264 {
    private X264() {}

    /** Six frames of a synthetic source, such as {@code testsrc2=s=64x48}. */
    static byte[] encode(String source, String options) throws IOException {
        String arguments = "-f lavfi -i " + source + " -frames:v 6 -pix_fmt yuv420p -c:v libx264 -threads 1 " + options;
        return Ffmpeg.run(List.of((arguments + " -f h264").split(" +")), new byte[0]);
    }

    static byte[] baseline(String source, String parameters) throws IOException {
        return encode(source, "-profile:v baseline -x264-params " + parameters);
    }
}
