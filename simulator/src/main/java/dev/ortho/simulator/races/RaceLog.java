package dev.ortho.simulator.races;

import dev.ortho.builtins.Times;
import dev.ortho.simulator.image.Image;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The races of one run, in the order in which they first happened. */
public final class RaceLog {
    private static final int MOST_SHOWN = 100;

    /** Beyond so many, further races are not told apart. */
    private static final int MOST_KEPT = 10_000;

    /** A process at a line. */
    private record Side(int process, String file, int line) {}

    private record Identity(int medium, int field, Set<Side> sides) {}

    private static final class Race {
        final int medium;
        final long time;
        final int earlier;
        final int later;
        Image.Access first;
        Image.Access second;
        long count;
        long lastCall = -1;

        Race(int medium, long time, int earlier, Image.Access first, int later, Image.Access second) {
            this.medium = medium;
            this.time = time;
            this.earlier = earlier;
            this.first = first;
            this.later = later;
            this.second = second;
        }
    }

    private final Map<Identity, Race> races = new LinkedHashMap<>();

    /** The processes and the medium are given by part. All that one call of the later process does counts once. */
    void add(int medium, long time, int earlier, Image.Access first, int later, Image.Access second, long call) {
        Identity identity = new Identity(medium, first.field(), Set.of(side(earlier, first), side(later, second)));
        Race race = races.get(identity);
        if (race == null && races.size() < MOST_KEPT) {
            race = new Race(medium, time, earlier, first, later, second);
            races.put(identity, race);
        }
        if (race != null) {
            race.count += race.lastCall == call ? 0 : 1;
            race.lastCall = call;
            // A line that both reads and writes is shown as writing.
            Image.Access ofEarlier = race.earlier == earlier ? first : second;
            Image.Access ofLater = race.earlier == earlier ? second : first;
            race.first = race.first.writes() || !ofEarlier.writes() ? race.first : ofEarlier;
            race.second = race.second.writes() || !ofLater.writes() ? race.second : ofLater;
        }
    }

    public boolean isEmpty() {
        return races.isEmpty();
    }

    /** The report, with a final line break. */
    public String describe(Image image) {
        if (races.isEmpty()) {
            return "no races\n";
        }
        StringBuilder text = new StringBuilder();
        races.values().stream().limit(MOST_SHOWN).forEach(race -> describe(race, image, text));
        String count = (races.size() == MOST_KEPT ? "at least " : "")
                + races.size()
                + (races.size() == 1 ? " race" : " races");
        return text + count + (races.size() > MOST_SHOWN ? ", of which the first " + MOST_SHOWN + " are shown" : "")
                + "; order the accesses with an await, a channel or a delay\n";
    }

    private static void describe(Race race, Image image, StringBuilder text) {
        text.append(String.format(
                Locale.ROOT,
                "%s: error: race on '%s.%s', first at %s, %,d %s\n",
                race.second.location(),
                image.parts().get(race.medium).path(),
                race.first.name(),
                Times.format(race.time),
                race.count,
                race.count == 1 ? "time" : "times"));
        describe(image.parts().get(race.earlier).path(), race.first, text);
        describe(image.parts().get(race.later).path(), race.second, text);
        text.append('\n');
    }

    private static void describe(String process, Image.Access access, StringBuilder text) {
        text.append(access.location()).append(": note: '").append(process);
        text.append(access.writes() ? "' writes it\n" : "' reads it\n")
                .append(access.location().excerpt())
                .append('\n');
    }

    private static Side side(int process, Image.Access access) {
        return new Side(
                process, access.location().file().name(), access.location().line());
    }
}
