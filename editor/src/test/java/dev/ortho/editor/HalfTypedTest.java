package dev.ortho.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ortho.language.editing.OutlineEntry;
import dev.ortho.language.editing.Proposal;
import dev.ortho.language.editing.Range;
import dev.ortho.language.editing.Refusal;
import dev.ortho.language.editing.Token;
import dev.ortho.language.syntax.Lexeme;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Damages the project's models as typing does. Set {@code trials} and {@code seed} for a longer run. */
class HalfTypedTest extends AtDesk {
    private static final int TRIALS = Integer.getInteger("trials", 60);

    private final Random random = new Random(Long.getLong("seed", 1));

    @Test
    void everyServiceAnswersAndOneSlipIsRarelyMoreThanOneSyntaxError() throws Exception {
        List<Path> models = Desk.corpus().stream()
                .filter(file -> file.startsWith(Desk.CHECKOUT.resolve("conformance")))
                .toList();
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
        assertTrue(echoes <= TRIALS / 50, echoes + " slips gave several errors");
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
