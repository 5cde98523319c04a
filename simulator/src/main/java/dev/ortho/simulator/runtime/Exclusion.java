package dev.ortho.simulator.runtime;

import dev.ortho.ir.Location;
import dev.ortho.simulator.image.Image;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The lock of one {@code exclusive}. The process that has it may take it again. */
final class Exclusion extends MediumState implements Obstacle {
    private final Location location;
    private @Nullable ProcessState owner;
    private int depth;

    Exclusion(Image.Exclusion plan) {
        location = plan.location();
        domain = plan.domain();
    }

    boolean isFreeFor(ProcessState process) {
        return owner == null || owner == process;
    }

    void take(ProcessState process) {
        owner = process;
        depth++;
    }

    void release(ProcessState process) {
        if (--depth == 0) {
            owner = null;
            process.touch(this);
        }
    }

    @Override
    public String describe() {
        return "waits to enter an action that is exclusive (" + location + ")";
    }

    @Override
    public List<Integer> awaited() {
        return List.of(Objects.requireNonNull(owner).part);
    }
}
