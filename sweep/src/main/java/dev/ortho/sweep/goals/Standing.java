package dev.ortho.sweep.goals;

import dev.ortho.sweep.run.Status;
import dev.ortho.sweep.space.Point;
import java.util.List;

/**
 * How a point fares. It is small, since a sweep keeps one for every point.
 *
 * @param objectives in the order of the goals; NaN for one that the point does not have
 * @param shortfall 0 if the point is feasible, and else the larger the further it is from that
 */
public record Standing(Point point, Status status, List<Double> objectives, double shortfall) {
    /** That of a point with no value for an objective, which is worse than any other. */
    static final double HOPELESS = 1e9;

    /** Whether it ran, has every objective, and meets the model's constraints and the sweep's requirements. */
    public boolean isFeasible() {
        return shortfall == 0;
    }
}
