package dev.ortho.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ReportPageTest {
    private static final String FIRST_CORE = "document.querySelector('.lane:has([title=\"board.core[0]\"]) canvas')";

    private Browser browser;
    private MappedModel model;

    @BeforeAll
    void start(@TempDir Path folder) throws Exception {
        model = MappedModel.in(folder);
        browser = new Browser(folder.resolve("profile"));
    }

    @AfterEach
    void thePageRaisedNoErrorAndAskedForNothing() {
        assertEquals(List.of(), browser.problems());
    }

    @AfterAll
    void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    private void show(Object... options) throws Exception {
        Path page = Files.createTempFile(model.folder(), "report", ".html");
        model.run(Stream.concat(Stream.of("--report", page), Stream.of(options)).toArray());
        browser.open(page);
    }

    private String text(String selector) throws Exception {
        return browser.evaluate("document.querySelector('" + selector + "').innerText");
    }

    private void assertShows(String selector, String... parts) throws Exception {
        String text = text(selector).replaceAll("[\\s\u00A0]+", " ");
        for (String part : parts) {
            assertTrue(text.contains(part), "'" + part + "' is not in: " + text);
        }
    }

    private void press(String label) throws Exception {
        browser.evaluate("[...document.querySelectorAll('#timeline button')].find(b => b.innerText === '" + label
                + "').click()");
    }

    /** The share of the first core's lane that is painted. */
    private double painted() throws Exception {
        browser.evaluate(FIRST_CORE + ".scrollIntoView({block: 'center'})");
        return Double.parseDouble(browser.evaluate("(c => c.getContext('2d').getImageData(0, 0, c.width, c.height).data"
                + ".reduce((sum, v, i) => i % 4 == 3 ? sum + v : sum, 0) / 255 / c.width / c.height)(" + FIRST_CORE
                + ")"));
    }

    private void mouse(String type, double share, Map<String, ?> more) throws Exception {
        String box = FIRST_CORE + ".getBoundingClientRect()";
        Map<String, Object> event = new HashMap<>(more);
        event.put("type", type);
        event.put("x", Double.valueOf(browser.evaluate(box + ".left + " + share + " * " + box + ".width")));
        event.put("y", Double.valueOf(browser.evaluate(box + ".top + 10")));
        browser.call("Input.dispatchMouseEvent", event);
    }

    @Test
    void thePageShowsTheResultsAndKeepsNamesAsText() throws Exception {
        show("--set", "limit=60ns", "--set", "figure=" + MappedModel.AWKWARD);
        assertShows(".cards", "130 ns", "1 of 2 violated", "board.core[1] 92.3% busy");
        assertShows("#constraints", "instance 2 took 70 ns", "min 30 ns · median 50 ns", "limit 60 ns");
        assertEquals("2", browser.evaluate("document.querySelectorAll('#constraints rect.outside').length"));
        assertShows("#resources", "board.core[0] FirstComeFirstServed 30.8%", "board.task[1] app.sink");
        assertShows("#buffers", "app.items Fifo<int> 30.8% 38.5%");
        assertShows("#design", "app.source.make board.task[0].compute");
        assertTrue(browser.evaluate("document.querySelector('.drawing svg').textContent")
                .contains("task[1]"));
        assertShows("#figures", MappedModel.AWKWARD);
        assertShows("header", MappedModel.AWKWARD);
        assertEquals("0 2", browser.evaluate("document.images.length + ' ' + document.scripts.length"));
    }

    /** The first core is busy from 0 to 40 ns of 130. */
    @Test
    void theTimelineZoomsMovesAndExplains() throws Exception {
        show();
        assertEquals(40 / 130.0, painted(), 0.01);
        press("Zoom in");
        assertEquals("0 s to 65 ns", text("#timeline output"));
        assertEquals(40 / 65.0, painted(), 0.01);

        mouse("mouseMoved", 0.3, Map.of());
        assertShows(".tip", "board.task[0] (app.source): 100.0%");
        mouse("mousePressed", 0.6, Map.of("button", "left", "clickCount", 1));
        mouse("mouseMoved", 0.2, Map.of("button", "left", "buttons", 1));
        mouse("mouseReleased", 0.2, Map.of("button", "left", "clickCount", 1));
        assertEquals((40 - 26) / 65.0, painted(), 0.01);

        press("Whole run");
        mouse("mouseWheel", 0.01, Map.of("deltaX", 0, "deltaY", -100, "modifiers", 2));
        assertTrue(painted() > 0.45);
    }

    /** Over a long run the first core keeps pace with the second, and so works a third of the time. */
    @Test
    void aLongRunGivesASmallPageWhoseTimelineIsStillRight() throws Exception {
        show("--set", "count=150000");
        assertShows("#timeline", "only means over");
        assertEquals(1 / 3.0, painted(), 0.01);
        assertTrue(Long.parseLong(browser.evaluate("document.scripts[0].text.length")) < 4_000_000);
    }

    @Test
    void thePageFollowsTheDarkSetting() throws Exception {
        show("--set", "poison=2");
        assertShows("pre", "a <poisoned> item");
        String colors = "['color', 'backgroundColor'].map(name => getComputedStyle(document.body)[name])";
        String light = browser.evaluate(colors);
        browser.call(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", "dark"))));
        assertNotEquals(light, browser.evaluate(colors));
    }

    @Test
    void aRunInWhichNoTimePassesSaysSo() throws Exception {
        show("--set", "count=0");
        assertShows("#timeline", "No simulated time passed");
        assertShows("#constraints", "untested", "never happened");
    }
}
