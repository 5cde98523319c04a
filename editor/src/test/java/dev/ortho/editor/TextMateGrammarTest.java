package dev.ortho.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the grammar for other editors in step with the language's own. */
class TextMateGrammarTest {
    @Test
    void everyKeywordOfTheLanguageIsColouredWhereItIsOne() throws IOException {
        JsonObject rules = JsonParser.parseString(Files.readString(Path.of("vscode/syntaxes/ortho.tmLanguage.json")))
                .getAsJsonObject()
                .getAsJsonObject("repository");
        List<Pattern> patterns = Stream.of("numbers", "headers", "contextual", "keywords")
                .flatMap(group -> rules.getAsJsonObject(group).getAsJsonArray("patterns").asList().stream())
                .map(rule -> Pattern.compile(rule.getAsJsonObject().get("match").getAsString()))
                .toList();
        List<String> keywords = Pattern.compile("'([a-z]{2,}|s)'")
                .matcher(Files.readString(Desk.CHECKOUT.resolve("language/src/main/xtext/Ortho.xtext")))
                .results()
                .map(found -> found.group(1))
                .toList();
        assertTrue(keywords.contains("await"));
        Predicate<String> isColoured = word -> Stream.of("(%s x", "%s(", "%s")
                .map(place -> word.matches("[pnum]?s") ? "1 " + word : place.formatted(word))
                .anyMatch(code -> patterns.stream()
                        .anyMatch(pattern -> pattern.matcher(code)
                                .results()
                                .anyMatch(found -> found.group().contains(word))));
        assertEquals(List.of(), keywords.stream().filter(isColoured.negate()).toList());
        assertFalse(isColoured.test("awaiting"));
    }
}
