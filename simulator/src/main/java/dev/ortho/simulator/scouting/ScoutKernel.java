package dev.ortho.simulator.scouting;

import dev.ortho.simulator.image.Image;
import dev.ortho.simulator.kernel.SequentialKernel;
import dev.ortho.simulator.kernel.SequentialProcess;
import dev.ortho.simulator.runtime.Chain;
import dev.ortho.simulator.runtime.Ending;
import dev.ortho.simulator.runtime.Profile;
import dev.ortho.simulator.runtime.Weave;
import dev.ortho.simulator.runtime.Workers;
import dev.ortho.simulator.runtime.World;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The sequential kernel, with a follower in the place of each scout. When one comes to the end of its trail, the kernel
 * breaks off in the middle of that turn, and its worker runs scouts instead. Nothing that it does has to be put off.
 */
public final class ScoutKernel extends SequentialKernel {
    final Rota rota;

    /** By part. */
    final Level[] levels;

    /** Only in a measured run. */
    final @Nullable Chain chain;

    /** How often a follower has run its scout's code itself. The overseer needs only an estimate. */
    long turnsWithCode;

    private final Errand errand = new Errand() {
        @Override
        boolean run() {
            goOn();
            return false;
        }
    };
    private final @Nullable Profile profile;
    private final Overseer overseer;

    /** The one whose turn is broken off. */
    private @Nullable Follower starved;

    private boolean hasEnded;

    // In a measured run, when that happened, and the workers' slack at that time.
    private long waitStart;
    private long slackBefore;

    /** Prepares a run on the calling thread. The processes are by number. */
    public ScoutKernel(List<ScoutedProcess> processes, Image image, Weave weave, World world, Workers workers) {
        super(processes.size(), new ScoutedProcess(), weave, world);
        profile = workers.profile();
        chain = newChain();
        rota = new Rota(workers, errand);
        levels = new Level[image.parts().size()];
        ((ScoutedProcess) host()).owner = this;
        List<SequentialProcess> members = new ArrayList<>();
        List<Scout> scouts = new ArrayList<>();
        for (ScoutedProcess process : processes) {
            process.owner = this;
            if (image.parts().get(process.part).isScout()) {
                process.scout = new Scout(process, rota, world, newChain());
                process.actor = process.scout.follower;
                scouts.add(process.scout);
            }
            members.add(process.actor);
        }
        admit(members);
        scouts.sort(Comparator.comparingInt(scout -> scout.process.part));
        rota.enlist(scouts);
        overseer = new Overseer(this, workers);
    }

    @Override
    public Ending run(long last) {
        until = last;
        rota.admit(errand);
        return overseer.oversee();
    }

    /** The follower's turn cannot go on until its scout has. */
    void cutShort(Follower follower) {
        starved = follower;
    }

    @Override
    protected boolean isCutShort() {
        return starved != null;
    }

    World world() {
        return world;
    }

    /** It means nothing while the kernel runs. */
    @Nullable
    Scout awaited() {
        Follower follower = starved;
        return follower == null ? null : follower.scout;
    }

    private void goOn() {
        if (hasEnded) {
            return;
        } else if (chain != null) {
            noteWait();
            chain.resume();
        }
        starved = null;
        Ending ending = proceed();
        if (chain != null) {
            chain.charge();
            waitStart = System.nanoTime();
            slackBefore = slackNanos();
        }
        if (ending != null) {
            hasEnded = true;
            overseer.finish(ending);
        }
    }

    private void noteWait() {
        if (profile != null && starved != null) {
            int part = starved.part;
            profile.addLoss(
                    new Profile.Hold(part, -1, part, starved.mark, part),
                    System.nanoTime() - waitStart,
                    slackNanos() - slackBefore);
        }
    }

    private long slackNanos() {
        rota.lock.lock();
        try {
            return rota.crew.clock.slackNanos();
        } finally {
            rota.lock.unlock();
        }
    }

    private @Nullable Chain newChain() {
        return profile == null ? null : new Chain(profile);
    }
}
