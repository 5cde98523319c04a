package dev.ortho.examples.h264;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.ortho.simulator.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodedStreamTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            testsrc2=s=16x16                          | qp=20
            testsrc2=s=176x144,noise=alls=60:allf=t   | qp=1:slices=4
            mandelbrot=s=178x146                      | qp=12:slices=2:ref=5:partitions=all:subme=9
            testsrc2=s=352x288,rotate=t*3             | qp=28:slices=4:ref=3:partitions=all:merange=64:me=umh
            testsrc=s=322x242,scroll=h=0.03:v=0.02    | qp=38:slices=7:deblock=3,-2:chroma-qp-offset=-7
            testsrc2=s=640x360                        | qp=51:slices=3:deblock=6,6
            testsrc2=s=208x96,noise=alls=20:allf=t    | crf=24:slice-max-mbs=5:aq-strength=2:constrained-intra=1:intra-refresh=1:keyint=4
            testsrc2=s=96x80,hue=h=t*900              | crf=20:no-deblock=1:keyint=2:aud=1:nal-hrd=cbr:bitrate=300:vbv-bufsize=300
            testsrc2=s=1920x1080                      | crf=30:slices=4
            """)
    void x264BaselineMatchesFfmpegBitForBit(String source, String parameters) throws IOException {
        byte[] stream = X264.baseline(source, parameters);
        Decoding.of(stream).cleanVideo().assertSameFrames(Y4m.byFfmpeg(stream));
    }

    @Test
    void theSampleMatchesFfmpeg() throws IOException {
        byte[] sample = Files.readAllBytes(Decoding.SAMPLE);
        Decoding.of(sample).cleanVideo().assertSameFrames(Y4m.byFfmpeg(sample));
    }

    @Test
    void theVideoHasTheStreamsRateAndAspect() throws IOException {
        byte[] stream = X264.baseline("testsrc2=s=50x34:r=30000/1001,setsar=7/5", "qp=30");
        assertEquals(
                "YUV4MPEG2 W50 H34 F30000:1001 Ip A7:5 C420mpeg2",
                Decoding.of(stream).cleanVideo().header());
    }

    @Test
    void aChangeOfSizeBeginsAnotherFile() throws IOException {
        byte[] first = X264.baseline("testsrc2=s=64x48", "qp=30");
        byte[] second = X264.baseline("testsrc2=s=96x32", "qp=30");
        Decoding run = Decoding.of(Nal.join(List.of(first, second)));

        run.assertSays("the size changes to 96x32 after 6 frames");
        assertEquals(2, run.videos().size());
        run.videos().get(0).assertSameFrames(Y4m.byFfmpeg(first));
        run.videos().get(1).assertSameFrames(Y4m.byFfmpeg(second));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CABAC entropy coding | -profile:v main
            B slices             | -profile:v main -x264-params cabac=0:weightp=0:bframes=2:b-adapt=0
            weighted prediction  | -profile:v main -x264-params cabac=0:weightp=2:bframes=0
            interlaced coding    | -profile:v main -x264-params cabac=0:interlaced=1
            the 8x8 transform    | -x264-params cabac=0
            scaling matrices     | -x264-params cabac=0:8x8dct=0:cqm=jvt
            4:2:2 chroma         | -pix_fmt yuv422p
            10-bit samples       | -pix_fmt yuv420p10le
            """)
    void anUnsupportedStreamIsRefusedWithTheFeaturesName(String feature, String options) throws IOException {
        assertRefused(feature, X264.encode("testsrc2=s=64x64", options));
    }

    @Test
    void soAreTheToolsThatX264Lacks() throws IOException {
        byte[] extended = new Nal(true, 7)
                .put(88, 8)
                .put(30, 16)
                .ue(0)
                .ue(0)
                .ue(2)
                .ue(1)
                .flag(false)
                .ue(3)
                .ue(3)
                .code("1100")
                .finish();
        byte[] plain = new Nal(true, 8)
                .ue(0)
                .ue(0)
                .code("00")
                .ue(0)
                .ue(0)
                .ue(0)
                .code("000")
                .se(0)
                .se(0)
                .se(0)
                .code("000")
                .finish();
        byte[] grouped = new Nal(true, 8).ue(0).ue(0).code("00").ue(1).ue(1).finish();

        assertRefused(
                "slice groups (FMO)",
                Nal.join(List.of(
                        extended, grouped, new Nal(true, 5).ue(0).ue(2).ue(0).finish())));
        assertRefused(
                "SP slices",
                Nal.join(List.of(
                        extended, plain, new Nal(true, 1).ue(0).ue(3).ue(0).finish())));
        assertRefused(
                "data partitioning",
                Nal.join(List.of(
                        extended, plain, new Nal(true, 2).ue(0).ue(0).ue(0).finish())));
    }

    private static void assertRefused(String feature, byte[] stream) throws IOException {
        Decoding run = Decoding.of(stream);
        assertEquals(Result.Status.FAILED, run.result().status());
        run.assertSays("in.264 uses " + feature + ", which");
    }
}
