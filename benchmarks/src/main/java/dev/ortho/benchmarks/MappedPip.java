package dev.ortho.benchmarks;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * PiP with some of its channel calls mapped to tasks that cost nothing, so that only the handling of the mapping is
 * added. A group is a class of simultaneous events, and a map makes two: the beginnings and the ends.
 */
final class MappedPip {
    /** The busiest come first, so that a few groups are not cheap merely because they are rare. */
    private static final String DECODER_ACTIONS = """
            vld.in.read vld.coefficientsOut.write quantizer.in.read quantizer.out.write idct.in.read idct.out.write
            vld.motionOut.write motion.in.read motion.out.write compensator.in.read compensator.out.write
            reconstructor.predictions.read reconstructor.residuals.read reconstructor.out.write store.in.read
            sequencer.out.write scanner.out.write headers.in.read scanner.in.read headers.out.write sequencer.in.read
            sequencer.stages[0..5].write sequencer.store.write sequencer.matrices.write vld.pictures.read
            quantizer.pictures.read quantizer.matrices.read idct.pictures.read motion.pictures.read
            compensator.pictures.read compensator.references.read reconstructor.pictures.read store.pictures.read
            store.references.write store.out.write reorderer.in.read reorderer.out.write""";

    private static final String OTHER_ACTIONS = """
            receiver.tuner.out.write receiver.framer.in.read receiver.framer.out.write receiver.selector.in.read
            receiver.selector.out.write receiver.demultiplexer.in.read receiver.demultiplexer.out[0..1].write
            receiver.demultiplexer.turns.write receiver.pes[0..1].in.read receiver.pes[0..1].out.write
            synchronizer.turns.read synchronizer.in[0..1].read synchronizer.out.write synchronizer.cues.write
            fitter.in.read fitter.out.write manager.cues.read manager.jobs.write manager.windows.write
            resizer.splitter.in.read resizer.splitter.out[0..2].write resizer.vertical[0..2].in.read
            resizer.vertical[0..2].out.write resizer.horizontal[0..2].in.read resizer.horizontal[0..2].out.write
            merger.in.read merger.windows.read merger.inset[0..2].read merger.out.write display.in.read""";

    private static final Pattern RANGE = Pattern.compile("([0-9])\\.\\.([0-9])");

    private static final String MODEL = """
            import ortho.io.*;
            import pip.*;

            daemon process Task { service run() {} }

            mapping Main(string input, string output) {
              InputFile source(path = input);
              Y4mFile screen(path = output);
              PictureInPicture app(in = source, screen = screen, name = input);
              Task task[130];
            %s}
            """;

    private MappedPip() {}

    static String text(int groups) {
        List<String> actions = Stream.concat(
                        words(DECODER_ACTIONS).flatMap(MappedPip::expand).map(action -> "decoder[0..1]." + action),
                        words(OTHER_ACTIONS))
                .flatMap(MappedPip::expand)
                .toList();
        return MODEL.formatted(IntStream.range(0, groups / 2)
                .mapToObj(i -> "  map app.%s to task[%d].run();\n".formatted(actions.get(i), i))
                .collect(Collectors.joining()));
    }

    private static Stream<String> words(String text) {
        return Pattern.compile("\\s+").splitAsStream(text);
    }

    private static Stream<String> expand(String action) {
        Matcher range = RANGE.matcher(action);
        return range.find()
                ? IntStream.rangeClosed(Integer.parseInt(range.group(1)), Integer.parseInt(range.group(2)))
                        .mapToObj(index -> RANGE.matcher(action).replaceFirst(Integer.toString(index)))
                : Stream.of(action);
    }
}
