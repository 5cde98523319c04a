package dev.ortho.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ortho.language.editing.Kind;
import dev.ortho.language.editing.Lines;
import dev.ortho.language.editing.OutlineEntry;
import dev.ortho.language.editing.Position;
import dev.ortho.language.editing.Proposal;
import dev.ortho.language.editing.Range;
import dev.ortho.language.editing.Refusal;
import dev.ortho.language.editing.Token;
import dev.ortho.language.syntax.Lexeme;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Damages the project's models as typing does. Set {@code trials} and {@code seed} for a longer run. */
class HalfTypedTest extends AtDesk {
    private static final int TRIALS = Integer.getInteger("trials", 50);

    private final Random random = new Random(Long.getLong("seed", 1));

    @Test
    void everyServiceAnswersAndOneSlipIsRarelyMoreThanOneSyntaxError() throws Exception {
        List<Path> models = models();
        int echoes = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            String whole = Files.readString(models.get(random.nextInt(models.size())));
            List<Lexeme> words = Lexeme.split(whole);
            Lexeme word = words.get(random.nextInt(words.size()));
            int lineEnd = (whole + "\n").indexOf('\n', word.offset());
            String rest = switch (random.nextInt(4)) {
                case 0 -> whole.substring(word.end());
                case 1 -> whole.substring(lineEnd);
                case 2 -> " " + words.get(random.nextInt(words.size())).text() + " " + whole.substring(word.offset());
                default -> "";
            };
            Path file = desk.type("a.ortho", whole.substring(0, word.offset()) + "§" + rest);
            try {
                askEverything(file);
                echoes += hasSyntaxError(file) && desk.problems().size() > 1 ? 1 : 0;
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError(desk.cursor + " in\n" + desk.text(file), e);
            }
        }
        assertTrue(echoes <= TRIALS / 10, echoes + " slips gave several errors");
    }

    @Test
    void theNameThatTheAuthorWroteIsProposedWhileTheRestOfItsLineIsMissing() throws IOException {
        List<Path> models = models();
        List<String> missed = new ArrayList<>();
        for (int trial = 0; trial < TRIALS; trial++) {
            String whole = Files.readString(models.get(random.nextInt(models.size())));
            Path file = desk.type("a.ortho", whole);
            Lines lines = new Lines(whole);
            List<Token> uses = workspace.tokens(file).stream()
                    .filter(token -> token.kind().compareTo(Kind.PACKAGE) > 0 && !token.declaration())
                    .toList();
            Range use = uses.get(random.nextInt(uses.size())).range();
            String name = desk.textAt(file, use);
            Place declaration = workspace.definition(file, use.start()).orElseThrow();
            if (declaration.file().equals(file)
                    && declaration.range().start().compareTo(use.start()) > 0
                    && declaration.range().start().line() == use.start().line()) {
                continue;
            }
            int start = lines.offset(use.start());
            int end = lines.offset(new Position(use.start().line(), Integer.MAX_VALUE));
            // An editor closes each brace as it is opened, so those of the rest of the line stay.
            String braces = whole.substring(start, end)
                    .replaceAll("//.*|\"[^\"]*\"", "")
                    .replaceAll("[^{}]", "");
            desk.type("a.ortho", whole.substring(0, start) + "§" + braces + whole.substring(end));
            if (workspace.complete(file, desk.cursor).stream()
                    .noneMatch(it -> it.label().equals(name))) {
                missed.add(
                        name + " after " + whole.substring(start - use.start().column(), start) + "§" + braces);
            }
        }
        assertTrue(missed.size() <= TRIALS / 50, String.join("\n", missed));
    }

    /** Each is a whole model in one file. */
    private static List<Path> models() throws IOException {
        return Desk.corpus().stream()
                .filter(file -> file.startsWith(Desk.CHECKOUT.resolve("conformance")))
                .toList();
    }

    private void askEverything(Path file) throws InterruptedException {
        workspace.diagnostics();
        workspace.hover(file, desk.cursor);
        workspace.references(file, desk.cursor, true);
        workspace.fixes(file, Desk.EVERYWHERE);
        for (Proposal proposal : workspace.complete(file, desk.cursor)) {
            assertTrue(proposal.edit().range().meets(new Range(desk.cursor, desk.cursor)));
        }
        for (Token token : workspace.tokens(file)) {
            assertEquals(token.range().start().line(), token.range().end().line());
        }
        checkOutline(file, workspace.outline(file));
    }

    private void checkOutline(Path file, List<OutlineEntry> entries) {
        for (OutlineEntry entry : entries) {
            assertEquals(entry.name(), desk.textAt(file, entry.nameRange()));
            assertTrue(entry.range().start().compareTo(entry.nameRange().start()) <= 0);
            assertTrue(entry.range().end().compareTo(entry.nameRange().end()) >= 0);
            checkOutline(file, entry.children());
        }
    }

    private boolean hasSyntaxError(Path file) {
        try {
            workspace.format(file);
            return false;
        } catch (Refusal e) {
            return true;
        }
    }
}
