package dev.ortho.examples.papers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AirTrafficTest {
    private static final Example TRAFFIC = new Example("air-traffic");

    @Test
    void theLogIsTheSortedScheduleThoughFastFlightsOvertakeSlowOnes() {
        String printed = String.join("\n", TRAFFIC.linesOnAnyScheduler("airports=5", "aircraft=30", "listed=true"));

        List<MatchResult> movements = matches("(\\d+) s: aircraft (\\d+) (leaves|lands at) (\\d)", printed);
        Map<String, Integer> departureOf = new HashMap<>();
        Map<String, Integer> lastToLand = new HashMap<>();
        int overtaken = 0;
        for (int i = 0; i < movements.size(); i++) {
            MatchResult movement = movements.get(i);
            assertTrue(i == 0 || number(movements.get(i - 1), 1) <= number(movement, 1), movement.group());
            if (movement.group(3).equals("leaves")) {
                departureOf.put(movement.group(2), i);
            } else {
                int departure = departureOf.remove(movement.group(2));
                String route = movements.get(departure).group(4) + movement.group(4);
                overtaken += lastToLand.merge(route, departure, Math::max) > departure ? 1 : 0;
            }
        }

        assertEquals(Map.of(), departureOf);
        assertTrue(overtaken > 10);
        assertEquals(
                overtaken,
                matches("(\\d+) overtaken", printed).stream()
                        .mapToInt(match -> number(match, 1))
                        .sum());
        assertTrue(printed.contains("all " + movements.size() + " movements match the sorted schedule"));
    }

    @Test
    void airportsThatShareOnlyTheirLinksGiveTheSameResult() {
        assertEquals(TRAFFIC.lines("work=50").subList(1, 5), TRAFFIC.linesOnAnyScheduler("work=50", "checked=false"));
    }

    @Test
    void theAuditorCatchesAFlightThatIsLate(@TempDir Path copy) throws IOException {
        String transit = "flight.arrival) - now()";
        try (Stream<Path> files = Files.list(Path.of("air-traffic"))) {
            for (Path file : files.toList()) {
                Files.writeString(
                        copy.resolve(file.getFileName()), Files.readString(file).replace(transit, transit + " + 1 s"));
            }
        }

        assertTrue(new Example(copy.toString()).failure().contains("but the log has"));
    }

    private static List<MatchResult> matches(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().toList();
    }

    private static int number(MatchResult match, int group) {
        return Integer.parseInt(match.group(group));
    }
}
