package dev.ortho.editor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ortho.ir.SourceFile;
import dev.ortho.language.DeepStack;
import dev.ortho.language.editing.Analyzer;
import dev.ortho.language.editing.Lines;
import dev.ortho.language.editing.Refusal;
import dev.ortho.language.syntax.Lexeme;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatTest extends AtDesk {
    private static final Analyzer ANALYZER = new Analyzer();

    @Test
    void spacesIndentationAndBracesAreSetAndLineBreaksKept() {
        assertEquals("""
                package a.b;

                import ortho.channels.*;

                /**
                 * Doc.
                 */
                process P<T>(port Reader<Pair<T, int[]>> in,
                    int n = -1) {
                  int[] t = {1, 2};   // Aligned.
                  void thread() {
                    // Before.
                    for (int i = 0; i < n; i++) t[i] >>>= (int) -f(i, ref n) >> - -1;
                    if (!a && b)
                      return;
                    else if (c) { n = n > 0 ? 1 : 2; }
                    do {
                      n--;
                    } while (n > 0);
                    switch (n) {
                      case 1:
                        n = 2 +
                            /* Why. */ 3;
                      default: {
                        break;
                      }
                    }
                    w: await {
                      (n > 0; ; in.Reader) delay(1 ns);
                      (timeout 5 ns) {}
                      // Last.
                    }
                  }
                }
                mapping M {
                  for (i : 2) P<int> p[j : 2](n = j);
                  map p[0].w
                      to t.run(1);
                  constraint c: rate(end(p.w), within = 1 s);
                }
                """, format("""


                 package a . b ;



                import ortho.channels. *;

                    /**
                  * Doc.
                       */
                process P <T> ( port Reader < Pair<T,int [ ]> > in ,
                int n=- 1 )
                {int [] t={ 1,2 };   // Aligned.\s\s
                \tvoid thread ( ) {
                // Before.
                for(int i=0;i<n;i ++)t[ i ]>>>=(int)-f (i,ref n)>>- -1;
                if(! a&&b)
                return ;
                else if(c){n=n>0?1:2;}
                do{
                n --;
                }
                while(n>0);
                switch(n){
                case 1 :
                n=2+
                /* Why. */3;
                default :{
                break;}}
                w : await{
                (n>0;;in . Reader)delay(1   ns);
                (timeout 5 ns){ }
                // Last.
                }}}
                mapping M{
                for(i:2)P<int>p[j:2] (n=j);
                map p[0].w
                to t.run (1);
                constraint c :rate (end (p.w),within=1 s);}"""));
    }

    @Test
    void theColumnsOfATableStayAligned() {
        String table = "const int[][] T = {\n   1,  2,\n  10, -3,\n  { 4, 50}\n};\n";
        assertEquals(table, format(table));
    }

    @Test
    void theProjectsModelsAreLeftNearlyAsTheyAre() throws IOException {
        long lines = 0;
        long edits = 0;
        for (Path file : Desk.corpus()) {
            String text = Files.readString(file);
            lines += text.lines().count();
            edits += DeepStack.call(() -> ANALYZER.format(new SourceFile("a.ortho", text, false)))
                    .size();
        }
        assertTrue(lines > 5000 && edits < lines / 200, edits + " edits in " + lines + " lines");
    }

    /** The parser sees only the words, so a model with the same words means the same. Given a {@code seed}, it takes every model, and not a sample. */
    @Test
    void anyLayoutOfTheProjectsModelsKeepsItsWordsAndSettlesAtOnce() throws IOException {
        Random random = new Random(Long.getLong("seed", 1));
        List<String> gaps =
                List.of(" ", " ", " ", "   ", "\t", "\n", "\r\n\r\n\n ", " /* c */ ", " // c\n", "\n/*\n* c\n*/");
        for (Path file : Desk.corpus()) {
            if (Long.getLong("seed") == null && random.nextInt(4) > 0) {
                continue;
            }
            String text = Files.readString(file);
            StringBuilder shaken = new StringBuilder();
            int done = 0;
            for (Lexeme word : Lexeme.split(text)) {
                shaken.append(text, done, word.offset())
                        .append(random.nextInt(12) == 0 ? gaps.get(random.nextInt(gaps.size())) : "")
                        .append(word.text());
                done = word.end();
            }
            String formatted = format(shaken.toString());
            assertEquals(words(shaken.toString()), words(formatted), file.toString());
            assertEquals(formatted, format(formatted), file.toString());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,,LF",
        "UTF-8,BOM,CRLF",
        "UTF-16LE,BOM,CRLF",
        "UTF-16BE,BOM,LF",
        "UTF-32LE,BOM,CR",
        "UTF-32BE,BOM,LF"
    })
    void aFileKeepsItsEncodingAndItsLineEnds(String encoding, String mark, String ends) throws IOException {
        Function<String, byte[]> save = text -> ((mark == null ? "" : "\uFEFF")
                        + text.replace("\n", ends.replace("CR", "\r").replace("LF", "\n")))
                .getBytes(Charset.forName(encoding));
        Path file = Files.write(desk.root.resolve("a.ortho"), save.apply("// é\nvoid f(){\nprint( \"😀\" );}"));
        new SourceFormatter().format(List.of(file), false, changed -> {}, message -> assertEquals("", message));
        assertArrayEquals(save.apply("// é\nvoid f() {\n  print(\"😀\");\n}\n"), Files.readAllBytes(file));
    }

    @Test
    void aBufferWithASyntaxErrorIsLeftAloneButOneWithATypeErrorIsNot() {
        Path file = desk.type("a.ortho", "const int A=1;\nconst int B=;");
        assertEquals(
                "mend the syntax error on line 2 first: expected an expression, but found ';'",
                assertThrows(Refusal.class, () -> workspace.format(file)).getMessage());
        desk.type("a.ortho", "const int A=missing;");
        assertEquals("const int A = missing;\n", desk.apply(file, workspace.format(file)));
    }

    @ParameterizedTest
    @CsvSource({"'',''", "' ~~',''", "'  // only',// only~"})
    void aFileWithoutCodeIsFormattedToo(String text, String expected) {
        assertEquals(expected.replace('~', '\n'), format(text.replace('~', '\n')));
    }

    private static String format(String text) {
        return new Lines(text).apply(DeepStack.call(() -> ANALYZER.format(new SourceFile("a.ortho", text, false))));
    }

    private static List<String> words(String text) {
        return Lexeme.split(text).stream()
                .map(word -> word.text().replaceAll("(?m)^ +| +$", ""))
                .toList();
    }
}
