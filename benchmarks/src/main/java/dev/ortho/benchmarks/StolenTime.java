package dev.ortho.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** How much of the time that a virtual machine wanted to compute, from now on, its host has given to others. */
final class StolenTime {
    private static final Path COUNTERS = Path.of("/proc/stat");

    // Positions among the counters of all processors together.
    private static final int USER = 0;
    private static final int NICE = 1;
    private static final int SYSTEM = 2;
    private static final int STEAL = 7;

    private final long[] start = read();

    StolenTime() throws IOException {}

    /** It is 0 where the system does not tell. */
    long percent() throws IOException {
        long[] now = read();
        long wanted = IntStream.of(USER, NICE, SYSTEM, STEAL)
                .mapToLong(i -> now[i] - start[i])
                .sum();
        return wanted == 0 ? 0 : 100 * (now[STEAL] - start[STEAL]) / wanted;
    }

    private static long[] read() throws IOException {
        if (!Files.isReadable(COUNTERS)) {
            return new long[STEAL + 1];
        }
        return Pattern.compile(" +")
                .splitAsStream(Files.readAllLines(COUNTERS).get(0))
                .skip(1)
                .mapToLong(Long::parseLong)
                .toArray();
    }
}
