package dev.ortho.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PointTableTest {
    private Bench bench;

    @BeforeAll
    void writeModel(@TempDir Path folder) throws IOException {
        bench = new Bench(folder, Bench.MODEL);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "b,x,step,flag,text\n1000,0.5,1.5 us,true,café\n2,1.125,2 us,false,\"a,b\"",
                "\uFEFFb;x;step;flag;text\r\n1.000;0,5;1,5 µs;TRUE;café\r\n;;;;\r\n\r\n2;1,125;2us;FALSE;a,b\r\n",
                "Study of b, x and more,,,,\n\nB,X,Step (us),Flag,Text,# note,\n\"1,000\",50%,1.5,True,café,any,\n2.0,1.125,2,False,\"a,b\",,\n",
                "sep=|\nb|x|step|flag|text\n1 000|5.0E-01|1500 ns|true| café\u00A0\n2|1.125|2\u00A0us|false|a,b\n",
                "\tb\tx\tstep\tflag\ttext\r\t1E+03\t0,50\t1,5us\ttrue\tcafé\r\t2\t1,125\t2us\tfalse\ta,b\r"
            })
    void aTableMeansTheSameHoweverItIsSaved(String text) throws IOException {
        for (byte[] bytes : List.of(
                text.getBytes(StandardCharsets.UTF_8),
                text.replace("\uFEFF", "").getBytes(StandardCharsets.UTF_16))) {
            bench.complete(sweep(bytes));
            assertEquals(
                    List.of("1000 0.5 1.5 us true café 0.0000015", "2 1.125 2 us false a,b 0.000002"),
                    bench.rows().stream()
                            .map(row -> Stream.of("b", "x", "step", "flag", "text", "time (s)")
                                    .map(row::get)
                                    .collect(Collectors.joining(" ")))
                            .toList());
        }
    }

    @Test
    void aLoneColumnMayHaveDecimalCommas() throws IOException {
        bench.complete(sweep("x\n0,5\n2\n".getBytes(StandardCharsets.UTF_8)));
        assertEquals(List.of("0.5", "2"), bench.column("x"));
    }

    @Test
    void rowsChooseTheTopLeaveDefaultsAndCombineWithFactors() throws IOException {
        bench.complete(sweep("top,a,c\nOther,3,1\n,,\nMain,,\n,2,\n".getBytes(StandardCharsets.UTF_8))
                .vary("b=0,5"));
        assertEquals(List.of("16", "1", "51", "2", "52"), bench.column("p:y"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a;x/1;1,234           | :2:3: error: x: in 1,234 the ',' may group thousands or begin the decimals; write 1234 or 1,2340
            a,stpe/1,1ms          | :1:3: error: 'Main' has no parameter 'stpe'; did you mean 'step'?
            a,b//1,2/1,two        | :4:3: error: b: 'two' is not a whole number
            a,x/1,0,5             | :2:5: error: this cell has no heading
            a,b/1                 | :2:1: error: this row ends before the column 'b'
            a,a/1,2               | :1:3: error: there are two columns for 'a'
            a,b/1.23457E+08,1     | may have rounded
            a,text/1,“x”          | curly quotes
            a,text/1,"x/2,y       | is a quote not closed?
            a,b                   | a row for each point
            /                     | is empty
            """)
    void aFaultIsLocatedAndNeverGuessedAt(String lines, String message) throws IOException {
        String refusal = bench.refusal(sweep(lines.replace('/', '\n').getBytes(StandardCharsets.UTF_8)));
        assertTrue(refusal.contains(message), refusal);
    }

    @Test
    void aCodePageAndAWorkbookAreRefusedWithTheirCause() throws IOException {
        assertTrue(bench.refusal(sweep("text\ncafé\n".getBytes(Charset.forName("windows-1252"))))
                .contains(":2:4: error: byte 0xE9 is not valid UTF-8"));
        assertTrue(bench.refusal(sweep(new byte[] {'P', 'K', 3, 4, 0})).contains("save the sheet as CSV"));
    }

    @Test
    void theResultsNeverOverwriteTheTable() throws IOException {
        Path table = Files.writeString(Files.createDirectories(bench.output).resolve("results.csv"), "a\n1\n");
        assertTrue(bench.refusal(bench.sweep().points(table)).contains("would overwrite"));
        assertEquals("a\n1\n", Files.readString(table));
    }

    private Sweep sweep(byte[] table) throws IOException {
        return bench.sweep().points(Files.write(bench.folder.resolve("points.csv"), table));
    }
}
