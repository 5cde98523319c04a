package dev.ortho.simulator.scouting;

import dev.ortho.simulator.kernel.SequentialProcess;
import dev.ortho.simulator.runtime.Blocked;
import dev.ortho.simulator.runtime.WovenOperations;
import java.util.Objects;

/** Takes the turns of a scout's process in the kernel: from its trail, or else by running its code. */
final class Follower extends SequentialProcess {
    final Scout scout;

    /** That of the last call that it has come to on the trail. */
    int mark;

    private final ScoutedProcess process;
    private final ScoutKernel owner;
    private final Rota rota;
    private final Trail.Reader trail;

    /** The same as the process's {@code isAhead}, which lies in another core's cache. */
    private boolean isBehind;

    Follower(Scout scout, Trail.Reader trail) {
        this.scout = scout;
        this.trail = trail;
        process = scout.process;
        owner = process.owner;
        rota = owner.rota;
        standInFor(process);
    }

    @Override
    public void step() {
        if (isBehind || (rota.sendsScouts() && !probing)) {
            follow();
        }
        if (!isBehind) {
            owner.turnsWithCode++;
            process.suspended = false;
            process.step();
            suspended = process.suspended;
            process.finished = !suspended;
        }
    }

    @Override
    public Blocked probe() {
        Blocked blocked = super.probe();
        return isBehind ? blocked.markedAs(mark) : blocked;
    }

    /** Takes the turn from the trail, unless the scouts are being called back and it catches up with its own. */
    private void follow() {
        if (!isBehind) {
            setAhead(true);
            rota.admit(scout);
        }
        while (reachesEndOfTrail()) {
            if (!rota.sendsScouts() && rota.withdraw(scout, this::isAtEnd)) {
                setAhead(false);
                return;
            }
            scout.isAwaited = true;
            if (isAtEnd()) {
                owner.cutShort(this);
                return;
            }
        }
    }

    private void setAhead(boolean ahead) {
        isBehind = ahead;
        scout.setAhead(ahead);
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
                return owner.levels[Level.channelOf(operand)].claim(this, Level.writes(operand));
            }
            case Trail.MEET -> {
                mark = Trail.mark(entry);
                return WovenOperations.meet(this, this, operand, 0);
            }
            case Trail.HAND_OVER -> owner.levels[Level.channelOf(operand)].handOver(this, Level.writes(operand));
            case Trail.OFFER -> WovenOperations.offer(this, this, operand, 0, trail.object());
            case Trail.EFFECT -> ((Runnable) trail.object()).run();
            case Trail.CHAIN -> Objects.requireNonNull(owner.chain).dependOn(Trail.chain(entry));
            default -> {
                process.finished = true;
                return false;
            }
        }
        return true;
    }
}
