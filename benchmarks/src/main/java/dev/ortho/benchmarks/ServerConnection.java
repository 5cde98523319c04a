package dev.ortho.benchmarks;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Just enough of the Language Server Protocol to time {@code ortho lsp}. Messages are JSON text. */
final class ServerConnection implements AutoCloseable {
    private static final String LENGTH = "Content-Length: ";

    private final Process server;
    private final InputStream in;
    private int requests;

    ServerConnection(ProcessBuilder command) throws IOException {
        server = command.start();
        in = new BufferedInputStream(server.getInputStream());
    }

    static String quote(String text) {
        return '"'
                + text.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("\r", "\\r")
                        .replace("\n", "\\n")
                + '"';
    }

    void tell(String method, String parameters) throws IOException {
        send("\"method\":" + quote(method) + ",\"params\":" + parameters);
    }

    /** Gives the answer. */
    String ask(String method, String parameters) throws IOException {
        String id = "\"id\":" + ++requests + ",";
        send(id + "\"method\":" + quote(method) + ",\"params\":" + parameters);
        return await(id);
    }

    /** The next message that holds a text. */
    String await(String text) throws IOException {
        while (true) {
            int length = 0;
            for (String header = line(); !header.isEmpty(); header = line()) {
                length = header.startsWith(LENGTH) ? Integer.parseInt(header.substring(LENGTH.length())) : length;
            }
            String message = new String(in.readNBytes(length), StandardCharsets.UTF_8);
            if (message.contains(text)) {
                return message;
            } else if (message.contains("window/showMessage")) {
                throw new BenchmarkFailure("the server says: " + message);
            }
        }
    }

    /** The server ends when its input does. */
    @Override
    public void close() throws IOException {
        server.getOutputStream().close();
        server.onExit().join();
    }

    private void send(String fields) throws IOException {
        byte[] message = ("{\"jsonrpc\":\"2.0\"," + fields + "}").getBytes(StandardCharsets.UTF_8);
        OutputStream out = server.getOutputStream();
        out.write((LENGTH + message.length + "\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
        out.write(message);
        out.flush();
    }

    private String line() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0) {
                throw new BenchmarkFailure("the server has ended");
            }
            line.append((char) next);
        }
        return line.toString().strip();
    }
}
