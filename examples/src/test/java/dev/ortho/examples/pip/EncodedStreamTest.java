package dev.ortho.examples.pip;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The coding tools that ffmpeg's encoder has. */
class EncodedStreamTest {
    private static final String INTERLACED = ",tinterlace=interleave_top";

    @ParameterizedTest(name = "{0} {2}")
    @CsvSource(
            delimiter = '|',
            value = {
                "16x16 | false | -bf 2",
                "2x2 | false | -bf 2",
                "175x143 | false | -bf 3 -q:v 2",
                "1920x1080 | false | -bf 1 -frames:v 3",
                "200x68 | true | -bf 2 -flags +ilme+ildct -top 1 -q:v 3",
                "176x72 | true | -bf 2 -flags +ilme+ildct -top 0 -alternate_scan 1 -q:v 3",
                "176x144 | false | -intra_vlc 1 -dc 9 -q:v 1 -qmin 1",
                "176x144 | false | -non_linear_quant 1 -qmax 28 -dc 10 -b:v 150k -lumi_mask 0.3 -scplx_mask 0.5 -bf 2",
                "176x144 | false | -dc 11 -ps 100 -bf 2 -flags +cgop -sc_threshold 1000000000",
            })
    void anEncodedStreamDecodesAsInFfmpeg(String size, boolean interlaced, String options) throws IOException {
        String source = "testsrc2=s=320x240:d=1,noise=alls=12:allf=t,scale=s=" + size + (interlaced ? INTERLACED : "");
        assertDecodes(Ffmpeg.encode(source, options));
    }

    @Test
    void customMatricesAreUsedWithEitherScan() throws IOException {
        String matrices = "-q:v 2 -bf 1 -intra_matrix " + matrix(7) + " -inter_matrix " + matrix(11);
        String source = "mandelbrot=s=176x160,trim=duration=0.4";
        assertDecodes(Multiplex.join(
                Ffmpeg.encode(source, matrices),
                Ffmpeg.encode(source, matrices + " -alternate_scan 1"),
                Ffmpeg.encode(source, "-q:v 2 -bf 1")));
    }

    @Test
    void aCaptureThatStartsInsideAGroupBeginsAtTheNextIntraFrame() throws IOException {
        List<byte[]> pictures = Multiplex.pictures(Ffmpeg.encode("testsrc2=s=176x144:d=1.6", "-bf 2 -g 12"));
        assertDecodes(Multiplex.join(pictures.subList(4, pictures.size()).toArray(byte[][]::new)));
    }

    @Test
    void framesOfAnotherSizeAreStretchedToTheFirst() throws IOException {
        byte[] first = Ffmpeg.encode("testsrc2=s=176x144:d=0.4", "-bf 2");
        byte[] second = Ffmpeg.encode("smptebars=s=352x288:d=0.4", "-bf 2");
        List<byte[]> expected = new ArrayList<>(Ffmpeg.decode(first).frames());
        expected.addAll(Ffmpeg.decode(second, "-vf scale=176:144:flags=area").frames());
        expected.addAll(Ffmpeg.decode(first).frames());

        PipRun run = PipRun.mainPicture(Multiplex.of(Multiplex.join(first, second, first)));

        run.video().assertMatches(new Video(List.of(), 176, 144, expected));
        assertEquals("warning: main picture: the size changes to 352x288; the output stays 176x144\n", run.messages());
    }

    private static String matrix(int step) {
        return IntStream.range(0, 64)
                .mapToObj(i -> String.valueOf(8 + i * step % 40))
                .collect(Collectors.joining(","));
    }

    private static void assertDecodes(byte[] video) throws IOException {
        byte[] stream = Multiplex.of(video);
        PipRun.mainPicture(stream).cleanVideo().assertMatches(Ffmpeg.decode(stream));
    }
}
