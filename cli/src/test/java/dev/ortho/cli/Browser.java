package dev.ortho.cli;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A headless Chromium of the test's own with one tab, driven through the DevTools protocol. */
final class Browser implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 90;

    private final BlockingQueue<JsonObject> inbox = new LinkedBlockingQueue<>();
    private final List<JsonObject> events = new ArrayList<>();
    private final Process process;
    private WebSocket socket;
    private String session;
    private int calls;

    Browser(Path profile) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Programs.require("chromium"),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--remote-debugging-port=0",
                "--window-size=1280,2400",
                "--user-data-dir=" + profile));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        command.add("about:blank");
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().put("TMPDIR", Files.createDirectories(profile).toString());
        process = builder.redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            connect(profile.resolve("DevToolsActivePort"));
        } catch (Exception | AssertionError e) {
            close();
            throw e;
        }
    }

    private void connect(Path portFile) throws Exception {
        for (int tenths = 0;
                !Files.exists(portFile) || Files.readAllLines(portFile).size() < 2;
                tenths++) {
            if (!process.isAlive() || tenths == PATIENCE_SECONDS * 10) {
                throw new AssertionError("chromium did not start");
            }
            Thread.sleep(100);
        }
        URI address = URI.create("ws://127.0.0.1:" + String.join("", Files.readAllLines(portFile)));
        socket = HttpClient.newHttpClient()
                .newWebSocketBuilder()
                .buildAsync(address, new Listener())
                .get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        JsonElement tab =
                call("Target.createTarget", Map.of("url", "about:blank")).get("targetId");
        session = call("Target.attachToTarget", Map.of("targetId", tab, "flatten", true))
                .get("sessionId")
                .getAsString();
        for (String domain : List.of("Page", "Runtime", "Log")) {
            call(domain + ".enable", Map.of());
        }
    }

    void open(Path page) throws Exception {
        events.clear();
        call("Page.navigate", Map.of("url", page.toUri().toString()));
        while (eventsOf(Set.of("Page.loadEventFired")).isEmpty()) {
            events.add(receive());
        }
    }

    /** The value of an expression as text, after the page has had time to draw. */
    String evaluate(String expression) throws Exception {
        String drawn = "(async () => { for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame);"
                + " return String(" + expression + "); })()";
        JsonObject reply = call("Runtime.evaluate", Map.of("expression", drawn, "awaitPromise", true));
        if (reply.has("exceptionDetails")) {
            throw new AssertionError(reply.toString());
        }
        return reply.getAsJsonObject("result").get("value").getAsString();
    }

    /** Uncaught exceptions, and the errors that the browser logged, such as a request that the page's policy blocked. */
    List<JsonObject> problems() {
        return eventsOf(Set.of("Runtime.exceptionThrown", "Log.entryAdded")).stream()
                .filter(event -> !event.toString().contains("\"level\":\"warning\""))
                .toList();
    }

    JsonObject call(String method, Map<String, ?> parameters) throws Exception {
        Map<String, Object> message = new HashMap<>(Map.of("id", ++calls, "method", method, "params", parameters));
        message.put("sessionId", session);
        socket.sendText(new Gson().toJson(message), true).get();
        JsonObject reply = receive();
        for (; !reply.has("id"); reply = receive()) {
            events.add(reply);
        }
        if (reply.has("error")) {
            throw new AssertionError(method + ": " + reply);
        }
        return reply.getAsJsonObject("result");
    }

    private List<JsonObject> eventsOf(Set<String> methods) {
        return events.stream()
                .filter(event -> methods.contains(event.get("method").getAsString()))
                .toList();
    }

    private JsonObject receive() throws InterruptedException {
        return Objects.requireNonNull(inbox.poll(PATIENCE_SECONDS, TimeUnit.SECONDS), "chromium does not answer");
    }

    @Override
    public void close() {
        List<ProcessHandle> all = Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList();
        all.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }

    private final class Listener implements WebSocket.Listener {
        private final StringBuilder message = new StringBuilder();

        @Override
        public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
            message.append(part);
            if (last) {
                inbox.add(JsonParser.parseString(message.toString()).getAsJsonObject());
                message.setLength(0);
            }
            from.request(1);
            return null;
        }
    }
}
