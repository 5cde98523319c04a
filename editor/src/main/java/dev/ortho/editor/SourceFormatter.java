package dev.ortho.editor;

import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.SourceFile;
import dev.ortho.language.DeepStack;
import dev.ortho.language.editing.Analyzer;
import dev.ortho.language.editing.Edit;
import dev.ortho.language.editing.Lines;
import dev.ortho.project.FileErrors;
import dev.ortho.project.FileKind;
import dev.ortho.project.Folders;
import dev.ortho.project.SourceText;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Formats files on disk. A file keeps its encoding, its byte-order mark, its line ends and its permissions. */
public final class SourceFormatter {
    private static final String MARK = "\uFEFF";

    private final Analyzer analyzer = new Analyzer();

    /**
     * Formats files, and the source files in and below folders. A file with an error stays as it is, and does not keep
     * the others from being formatted.
     *
     * @param onlyCheck whether to leave every file as it is
     * @param changed is told each file that is, or would be, changed
     * @param errors is told each message
     */
    public void format(List<Path> paths, boolean onlyCheck, Consumer<Path> changed, Consumer<String> errors) {
        Consumer<Runnable> attempt = work -> {
            try {
                work.run();
            } catch (InvalidModelException e) {
                errors.accept(String.valueOf(e.getMessage()));
            }
        };
        Map<Path, Path> files = new LinkedHashMap<>();
        for (Path path : paths) {
            attempt.accept(() -> files(path).forEach(file -> files.putIfAbsent(Folders.canonical(file), file)));
        }
        for (Path file : files.values()) {
            attempt.accept(() -> {
                if (format(file, onlyCheck)) {
                    changed.accept(file);
                }
            });
        }
    }

    private static List<Path> files(Path path) {
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        try {
            List<Path> files = Folders.sourceFiles(path);
            if (files.isEmpty()) {
                throw new InvalidModelException(null, "there is no .ortho file in '" + path + "'");
            }
            return files;
        } catch (IOException e) {
            throw new InvalidModelException(null, FileErrors.cannot("read", path, e));
        }
    }

    /** Whether formatting changes a file. */
    private boolean format(Path file, boolean onlyCheck) {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new InvalidModelException(null, "cannot format '" + file + "': it is not a plain file");
        }
        // This refuses what is too large, or is not text.
        String name = FileKind.SOURCE.read(file).name();
        try {
            byte[] bytes = Files.readAllBytes(file);
            Charset encoding = SourceText.encoding(bytes);
            String text = encoding.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            // The decoders of UTF-32 drop the mark, by which alone that encoding is known.
            boolean marked = encoding.name().startsWith("UTF-32") || text.startsWith(MARK);
            String unmarked = text.startsWith(MARK) ? text.substring(1) : text;
            List<Edit> edits = DeepStack.call(() -> analyzer.format(new SourceFile(name, unmarked, false)));
            if (!edits.isEmpty() && !onlyCheck) {
                replace(
                        file.toRealPath(),
                        ((marked ? MARK : "") + new Lines(unmarked).apply(edits)).getBytes(encoding));
            }
            return !edits.isEmpty();
        } catch (IOException e) {
            throw new InvalidModelException(null, FileErrors.cannot("format", file, e));
        }
    }

    /** In one step, so that a full disk or a crash leaves the old text. */
    private static void replace(Path file, byte[] bytes) throws IOException {
        if (!Files.isWritable(file)) {
            throw new AccessDeniedException(file.toString());
        }
        Path draft = Files.createTempFile(file.getParent(), ".format", null);
        try {
            // The copy is for its owner and its permissions.
            Files.copy(file, draft, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.COPY_ATTRIBUTES);
            Files.write(draft, bytes);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
