package dev.ortho.simulator.races;

import dev.ortho.simulator.image.Image;
import dev.ortho.simulator.runtime.MediumState;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** What the processes of a run that looks for races share. */
public final class Watch {
    final RaceLog log;
    final Image.Access[] accesses;
    long calls;
    int clockSize;

    private final Shadow[][] shadows;

    private final Map<MediumState, Clock> notified = new HashMap<>();

    public Watch(Image image, RaceLog log) {
        this.log = log;
        accesses = image.accesses().toArray(new Image.Access[0]);
        shadows = new Shadow[image.parts().size()][0];
    }

    Shadow shadow(MediumState medium, int field) {
        Shadow[] own = shadows[medium.part];
        if (field >= own.length) {
            int known = own.length;
            own = Arrays.copyOf(own, field + 1);
            for (int i = known; i <= field; i++) {
                own[i] = new Shadow();
            }
            shadows[medium.part] = own;
        }
        return own[field];
    }

    /** What all who have notified an event knew. */
    Clock notified(MediumState event) {
        return notified.getOrDefault(event, Clock.NONE);
    }

    void notify(MediumState event, Clock clock, long now) {
        notified.put(event, notified(event).join(clock, now));
    }
}
