package dev.ortho.simulator.scouting;

import dev.ortho.simulator.kernel.SequentialProcess;
import dev.ortho.simulator.runtime.Blocked;
import dev.ortho.simulator.runtime.WovenOperations;
import java.util.Objects;

/** Takes the turns of a scout's process in the kernel. */
final class Follower extends SequentialProcess {
    final Scout scout;

    /** That of the last call that it has come to on the trail. */
    int mark;

    private final ScoutKernel owner;
    private final Trail.Reader trail;

    /** The same as the scout's {@code isAhead}, which lies in another core's cache. */
    private boolean isBehind;

    Follower(Scout scout, Trail.Reader trail) {
        this.scout = scout;
        this.trail = trail;
        owner = scout.process.owner;
        standInFor(scout.process);
    }

    @Override
    public void step() {
        if (!isBehind && !probing && owner.rota.sendsScouts()) {
            setAhead(true);
            owner.rota.admit(scout);
        }
        while (isBehind && reachesEndOfTrail()) {
            if (!owner.rota.sendsScouts() && owner.rota.withdraw(scout, this::isAtEnd)) {
                setAhead(false);
                continue;
            }
            scout.isAwaited = true;
            if (isAtEnd()) {
                owner.cutShort(this);
                return;
            }
        }
        if (!isBehind) {
            runCode();
        }
    }

    @Override
    public Blocked probe() {
        Blocked blocked = super.probe();
        return isBehind ? blocked.markedAs(mark) : blocked;
    }

    private void setAhead(boolean ahead) {
        isBehind = ahead;
        scout.isAhead = ahead;
    }

    private void runCode() {
        ScoutedProcess process = scout.process;
        owner.turnsWithCode++;
        process.suspended = false;
        process.step();
        suspended = process.suspended;
        process.finished = !suspended;
    }

    private boolean isAtEnd() {
        return trail.entry() == Trail.NOTHING;
    }

    /** Gives false if the process blocks or ends before that. */
    private boolean reachesEndOfTrail() {
        for (long entry = trail.entry(); entry != Trail.NOTHING; entry = trail.entry()) {
            if (Trail.kind(entry) == Trail.TURN_PAGE) {
                trail.turnPage();
                scout.pageFollowed();
            } else if (passes(entry)) {
                trail.advance();
            } else {
                return false;
            }
        }
        return true;
    }

    private boolean passes(long entry) {
        int operand = Trail.operand(entry);
        switch (Trail.kind(entry)) {
            case Trail.CLAIM -> {
                mark = Trail.mark(entry);
                return owner.sides[operand].claim(this);
            }
            case Trail.MEET -> {
                mark = Trail.mark(entry);
                return WovenOperations.meet(this, this, operand, 0);
            }
            case Trail.HAND_OVER -> owner.sides[operand].handOver(this);
            case Trail.OFFER -> WovenOperations.offer(this, this, operand, 0, trail.object());
            case Trail.EFFECT -> ((Runnable) trail.object()).run();
            case Trail.CHAIN -> Objects.requireNonNull(owner.chain).dependOn(Trail.chain(entry));
            default -> {
                scout.process.finished = true;
                return false;
            }
        }
        return true;
    }
}
