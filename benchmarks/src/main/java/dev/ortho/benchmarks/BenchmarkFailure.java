package dev.ortho.benchmarks;

/** Something is missing or went wrong, so there is no figure to report. The message says what to do. */
final class BenchmarkFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    BenchmarkFailure(String message) {
        super(message);
    }
}
