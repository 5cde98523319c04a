package dev.ortho.cli;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/**
 * Runs commands in one working folder. A JVM cannot change its own, so Ortho's commands go to one other JVM, which
 * starts only once for all of them.
 */
final class Terminal implements AutoCloseable {
    private static final Path JAVA_BIN = Path.of(System.getProperty("java.home"), "bin");
    private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\"[^\"]*\"|[^\\s'\"])+");
    private static final Pattern QUOTED = Pattern.compile("'([^']*)'|\"([^\"]*)\"");
    private static final String JAVA_EXAMPLE = "<java>";
    private static final long PATIENCE_MINUTES = 5;

    private final Path folder;
    private final Path scratch;
    private final Process jvm;
    private final ObjectOutputStream requests;
    private final ObjectInputStream replies;

    Terminal(Path folder, Path scratch) throws IOException {
        this.folder = folder;
        this.scratch = scratch;
        ProcessBuilder builder = new ProcessBuilder(JAVA_BIN.resolve("java").toString());
        builder.command().addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        builder.command().addAll(List.of("-cp", System.getProperty("java.class.path"), Terminal.class.getName()));
        builder.environment().put("ORTHO_CACHE", scratch.resolve("cache").toString());
        jvm = builder.directory(folder.toFile())
                .redirectError(scratch.resolve("terminal.log").toFile())
                .start();
        requests = new ObjectOutputStream(jvm.getOutputStream());
        requests.flush();
        replies = new ObjectInputStream(jvm.getInputStream());
    }

    /** A command of Ortho may have quotes and one {@code > FILE}. Any other goes to the shell. */
    Invocation type(String line) throws Exception {
        List<String> words = WORD.matcher(line)
                .results()
                .map(word -> QUOTED.matcher(word.group()).replaceAll("$1$2"))
                .toList();
        if (!words.get(0).matches("(\\./)?ortho")) {
            Programs.require("sh");
            if (!Files.exists(JAVA_BIN.resolve(words.get(0)))) {
                Programs.require(words.get(0));
            }
            ProcessBuilder shell = new ProcessBuilder("sh", "-c", "exec </dev/null; " + line);
            shell.environment().put("PATH", JAVA_BIN + File.pathSeparator + System.getenv("PATH"));
            return Invocation.of(shell.directory(folder.toFile()), scratch);
        }
        int arrow = words.indexOf(">");
        Invocation done = ask(words.subList(1, arrow < 0 ? words.size() : arrow));
        if (arrow < 0) {
            return done;
        }
        Files.writeString(folder.resolve(words.get(arrow + 1)), done.out());
        return new Invocation(done.status(), "", done.err());
    }

    /** Calls {@code Example.main()} of a folder of classes. */
    Invocation runExample(Path classes) throws Exception {
        return ask(List.of(JAVA_EXAMPLE, classes.toString()));
    }

    private Invocation ask(List<String> words) throws Exception {
        CompletableFuture<Boolean> late = new CompletableFuture<>();
        var unused =
                late.completeOnTimeout(true, PATIENCE_MINUTES, TimeUnit.MINUTES).thenRun(jvm::destroyForcibly);
        try {
            requests.writeObject(words.toArray(String[]::new));
            requests.flush();
            return new Invocation(replies.readInt(), (String) replies.readObject(), (String) replies.readObject());
        } catch (IOException e) {
            throw new AssertionError(words + " got no answer\n" + Files.readString(scratch.resolve("terminal.log")), e);
        } finally {
            late.cancel(false);
        }
    }

    @Override
    public void close() {
        jvm.destroyForcibly().onExit().join();
    }

    /** The other JVM. It ends with its input. */
    public static void main(String[] none) throws Exception {
        ObjectOutputStream replies = new ObjectOutputStream(new FileOutputStream(FileDescriptor.out));
        ObjectInputStream requests = new ObjectInputStream(System.in);
        while (true) {
            String[] words = (String[]) requests.readObject();
            Invocation done = words[0].equals(JAVA_EXAMPLE)
                    ? example(Path.of(words[1]))
                    : Invocation.of(Path.of(System.getenv("ORTHO_CACHE")), (Object[]) words);
            replies.writeInt(done.status());
            replies.writeObject(done.out());
            replies.writeObject(done.err());
            replies.flush();
        }
    }

    private static Invocation example(Path classes) throws IOException, ReflectiveOperationException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        System.setOut(new PrintStream(out, true, StandardCharsets.UTF_8));
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
            loader.loadClass("Example").getMethod("main").invoke(null);
            return new Invocation(0, out.toString(StandardCharsets.UTF_8), "");
        } catch (InvocationTargetException e) {
            return new Invocation(1, out.toString(StandardCharsets.UTF_8), String.valueOf(e.getCause()));
        }
    }
}
