package dev.ortho.editor.lsp;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The documents that the client has open, and the paths that stand for its URIs. */
final class OpenFiles {
    private record Open(String uri, int version, String text) {}

    private final Path untitled;
    private final Map<Path, Open> open = new LinkedHashMap<>();
    private final Map<String, Path> standIns = new HashMap<>();

    /** A document that is no file gets a path in the folder, where nothing is ever written. */
    OpenFiles(Path untitled) {
        this.untitled = untitled.toAbsolutePath().normalize();
    }

    Path path(String uri) {
        return fileOf(uri)
                .orElseGet(() -> standIns.computeIfAbsent(
                        uri, key -> untitled.resolve("untitled-" + standIns.size() + ".ortho")));
    }

    /** Clients differ in what they escape, so one that knows a file gets its own spelling back. */
    String uri(Path file) {
        Open known = open.get(file);
        if (known != null) {
            return known.uri();
        }
        return standIns.keySet().stream()
                .filter(uri -> file.equals(standIns.get(uri)))
                .findFirst()
                .orElseGet(() -> file.toUri().toString());
    }

    @Nullable
    Integer version(Path file) {
        Open known = open.get(file);
        return known == null ? null : known.version();
    }

    List<Path> all() {
        return List.copyOf(open.keySet());
    }

    void put(String uri, int version, String text) {
        open.put(path(uri), new Open(uri, version, text));
    }

    /** Empty if the document is not open. */
    Optional<String> text(String uri) {
        return Optional.ofNullable(open.get(path(uri))).map(Open::text);
    }

    void remove(String uri) {
        open.remove(path(uri));
    }

    private static Optional<Path> fileOf(String uri) {
        try {
            URI parsed = new URI(uri.replace(" ", "%20").replace("[", "%5B").replace("]", "%5D"));
            return "file".equalsIgnoreCase(parsed.getScheme())
                    ? Optional.of(Path.of(URI.create(parsed.toASCIIString())).normalize())
                    : Optional.empty();
        } catch (URISyntaxException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
