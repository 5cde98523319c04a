package dev.ortho.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The TCP sockets of processes, as Linux lists them. */
final class Sockets {
    /** 127.0.0.1, also as an IPv6 address. A socket that listens has nobody at its far end. */
    private static final Pattern LOOPBACK = Pattern.compile("(0000000000000000FFFF0000)?0100007F:.*");

    private static final Pattern NOBODY = Pattern.compile("0+:0000");

    private Sockets() {}

    record Socket(String near, String far) {
        boolean staysOnLoopback() {
            return LOOPBACK.matcher(near).matches()
                    && (LOOPBACK.matcher(far).matches() || NOBODY.matcher(far).matches());
        }
    }

    static boolean areListed() {
        return Files.exists(Path.of("/proc/net/tcp"));
    }

    static List<Socket> of(List<ProcessHandle> processes) throws IOException {
        Set<String> open = new HashSet<>();
        for (ProcessHandle process : processes) {
            try (Stream<Path> descriptors = Files.list(Path.of("/proc/" + process.pid() + "/fd"))) {
                descriptors.forEach(descriptor -> open.add(target(descriptor)));
            } catch (NoSuchFileException expected) {
                // A short-lived child has ended.
            }
        }
        List<Socket> sockets = new ArrayList<>();
        for (Path table : Stream.of("/proc/net/tcp", "/proc/net/tcp6")
                .map(Path::of)
                .filter(Files::exists)
                .toList()) {
            for (String line : Files.readAllLines(table)) {
                String[] fields = line.strip().split("\\s+", -1);
                if (open.contains("socket:[" + fields[9] + "]")) {
                    sockets.add(new Socket(fields[1], fields[2]));
                }
            }
        }
        return sockets;
    }

    private static String target(Path descriptor) {
        try {
            return Files.readSymbolicLink(descriptor).toString();
        } catch (IOException closed) {
            return "";
        }
    }
}
