package dev.ortho.examples.h264;

import java.io.IOException;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** For a longer search, set the property {@code ortho.h264.seeds}. */
class RandomStreamTest {
    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("ortho.h264.seeds", 12));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anyLegalMixOfToolsDecodesAsInFfmpeg(long seed) throws IOException {
        RandomStream twin = RandomStream.of(seed, RandomStream.Variant.IN_CODING_ORDER);
        Y4m peer = Y4m.byFfmpeg(twin.bytes());
        Y4m expected = new Y4m(peer.header(), twin.reorder(peer.frames()));
        for (RandomStream.Variant variant : List.of(
                RandomStream.Variant.PLAIN,
                seed % 2 == 0
                        ? RandomStream.Variant.WITHOUT_USABILITY
                        : RandomStream.Variant.BACKWARDS_AND_REDUNDANT)) {
            Decoding.of(RandomStream.of(seed, variant).bytes()).cleanVideo().assertSameFrames(expected);
        }
    }
}
