package dev.ortho.simulator.launch;

import dev.ortho.simulator.races.RaceLog;
import dev.ortho.simulator.runtime.Prediction;
import dev.ortho.simulator.runtime.Profile;
import java.util.EnumSet;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a run tries out or finds out about itself, beyond the model's results.
 *
 * @param shuffle the seed from which the processes get other numbers, which can change the results
 * @param profile takes what a parallel run measures of itself
 * @param races takes the races, if the image looks for any
 * @param maxSweeps how many there may be at one time, if the image counts turns
 */
public record Inquiry(
        Set<Prediction> predictions,
        OptionalLong shuffle,
        @Nullable Profile profile,
        RaceLog races,
        OptionalLong maxSweeps) {
    /** That of an ordinary run. */
    public static Inquiry none() {
        return new Inquiry(
                EnumSet.allOf(Prediction.class), OptionalLong.empty(), null, new RaceLog(), OptionalLong.empty());
    }
}
