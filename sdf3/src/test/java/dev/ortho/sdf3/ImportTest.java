package dev.ortho.sdf3;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImportTest {
    /** Two actors in a ring with one token, so its period is 3 + 5. */
    private static final String RING = Graphs.document("""
            <actor name='left'><port name='i' type='in' rate='2'/><port name='o' type='out' rate='1'/></actor>
            <actor name='right'><port name='x' type='in' rate='1'/><port name='y' type='out' rate='2'/></actor>
            <channel name='there' srcActor='left' srcPort='o' dstActor='right' dstPort='x'/>
            <channel name='back' srcActor='right' srcPort='y' dstActor='left' dstPort='i' initialTokens='2'/>
            """, """
            <actorProperties actor='left'><processor type='p' default='true'><executionTime time='3'/></processor></actorProperties>
            <actorProperties actor='right'><processor type='q'><executionTime time='5'/></processor></actorProperties>
            """);

    private final Graphs graphs;

    ImportTest(@TempDir Path folder) {
        graphs = new Graphs(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            dstActor='right'  | dstActor='rihgt'    | 6:1: error: there is no actor 'rihgt'; did you mean 'right'?
            srcPort='o'       | srcPort='p'         | 6:1: error: actor 'left' has no port 'p'; it has i, o
            srcPort='o'       | srcPort='i'         | 6:1: error: 'srcPort' needs a port of the type 'out', but port 'i' of 'left' has the type 'in'
            srcPort='o'       | ``                  | 6:1: error: <channel> needs the attribute 'srcPort'
            dstActor='left' dstPort='i' | dstActor='right' dstPort='x' | 7:1: error: port 'x' of 'right' already has the channel 'there'
            name='right'      | name='left'         | 5:1: error: there is already another <actor> with name="left"
            'in' rate='2'     | 'in' rate='3'       | 7:1: error: the rates are inconsistent: in an iteration, 'right' would put 2 tokens on channel 'back' and 'left' would take 3
            'in' rate='2'     | 'in' rate='0'       | 7:1: error: the rates are inconsistent: in an iteration, 'right' would put 2 tokens on channel 'back' and 'left' would take 0
            'in' rate='2'     | 'in' rate='-2'      | 4:20: error: 'rate' needs a number from 0 to 1000000000000, not '-2'
            'in' rate='2'     | 'in' rate='1.5'     | 4:20: error: 'rate' needs a whole number, not 1.5
            'in' rate='2'     | 'in' rate='1;2'     | 4:20: error: 'rate' has a ';'; phases are parted by commas, and initial phases are not supported
            'in' rate='2'     | 'in' rate='9999999*2' | 4:20: error: 'rate' has more than 100000 phases
            'out' rate='1'    | 'out' rate='20000000' | 5:1: error: with this actor, one iteration of the graph has more than 10000000 firings
            2'/><port name='o' type='out' rate='1 | 1,1'/><port name='o' type='out' rate='3*1 | 4:1: error: actor 'left' has 3 phases, but port 'i' lists 2
            <processor type='q'> | <processor/><processor> | 11:1: error: actor 'right' has 2 processors; mark one with default="true"
            type="csdf"       | type="sadf"         | 2:1: error: only graphs of the types 'sdf' and 'csdf' can be imported, not 'sadf'
            applicationGraph  | architectureGraph   | 2:1: error: <sdf3> has no <applicationGraph>
            sdf3              | html                | 2:1: error: this is not an SDF3 file: it begins with <html>, not <sdf3>
            """)
    void aFaultIsNamedAtItsPlace(String right, String wrong, String message) {
        assertEquals("g.xml:" + message, refusal(RING.replace(right, wrong)));
    }

    @Test
    void whatIsNoXmlGetsOneClearLine() {
        assertTrue(refusal("digraph { a -> b }").endsWith("is not an XML file"));
        assertTrue(refusal(RING.substring(0, 200)).matches("g.xml:4:\\d+: error: this is not well-formed XML: .*"));
    }

    @Test
    void anExternalEntityIsRefusedAndNeverRead() throws Exception {
        Path other = Files.writeString(graphs.folder().resolve("other.xml"), "<actor name='outsider'/>");
        String xml =
                withDoctype("[<!ENTITY more SYSTEM '" + other.toUri() + "'>]").replace("</csdf>", "&more;</csdf>");

        assertTrue(refusal(xml).contains("the entity 'more' lies outside this file, and is never read"), refusal(xml));
    }

    @Test
    void anExternalDocumentTypeIsNeverRead() throws Exception {
        Path definitions =
                Files.writeString(graphs.folder().resolve("g.dtd"), "<!ATTLIST channel initialTokens CDATA '77'>");

        for (String doctype : List.of("SYSTEM '%s'", "[<!ENTITY %% more SYSTEM '%s'> %%more;]")) {
            assertEquals(graphs.read(RING), graphs.read(withDoctype(doctype.formatted(definitions.toUri()))));
        }
    }

    @Test
    void entitiesThatMultiplyAreRefused() {
        StringBuilder entities = new StringBuilder("[<!ENTITY e0 'x'>");
        for (int i = 1; i < 12; i++) {
            entities.append("<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(10) + "'>");
        }

        assertTrue(refusal(withDoctype(entities + "]").replace("</csdf>", "&e11;</csdf>"))
                .contains("entity expansions"));
    }

    @Test
    void theEncodingAndTheLineEndsMakeNoDifference() throws Exception {
        String xml = RING.replace("left", "entrée");
        Sdf3Import expected = graphs.read(xml);

        assertTrue(expected.source().contains("// Named 'entrée' in the file. Timed on 'p'.\n  Actor entree("));
        assertEquals(expected, graphs.read("\uFEFF" + xml.replace("\n", "\r\n")));
        assertEquals(expected, graphs.read(xml.getBytes(UTF_16)));
        assertEquals(expected, graphs.read(xml.replace("UTF-8", "ISO-8859-1").getBytes(ISO_8859_1)));
    }

    @Test
    void namesThatOrthoCannotHaveAreChanged() throws Exception {
        String xml = RING.replace("left", "1 */&#10;}")
                .replace("right", "meter")
                .replace("'there'", "'meter'")
                .replace("'back'", "'time'")
                .replace("name=\"g\"", "name=\"actor\"");

        assertEquals("period: 8 cycles, or 8 ns", graphs.period(xml));
    }

    @Test
    void anActorMayBeNamedAfterAnyWordOfTheGrammar() throws Exception {
        String grammar = Files.readString(Path.of("../language/src/main/xtext/Ortho.xtext"));
        StringBuilder actors = new StringBuilder();
        Pattern.compile("'[a-z]{2,}'")
                .matcher(grammar)
                .results()
                .map(match -> match.group())
                .distinct()
                .forEach(word -> actors.append("<actor name=" + word + "/>\n"));

        assertTrue(actors.indexOf("'await'") > 0);
        assertEquals("period: 0 cycles, or 0 s", graphs.period(Graphs.document(actors.toString(), "")));
    }

    @Test
    void decimalTimesAreScaledAndLargeOnesKept() throws Exception {
        assertEquals(
                "period: 825 cycles, or 8250 ps",
                graphs.period(RING.replace("time='3'", "time='3.25'").replace("'2'", "'2.0'")));
        assertEquals(
                "period: 3000000005 cycles, or 3000000005 ns", graphs.period(RING.replace("time='3'", "time='3e9'")));
    }

    @Test
    void whatIsLeftOutOrRoundedGetsAWarning() throws Exception {
        String xml = RING.replace("time='3'", "time='0.00001'")
                .replace(
                        "<actor name='right'>",
                        "<actor name='idle'><port name='spare' type='in' rate='1'/></actor>\n<actor name='right'>");

        assertEquals(List.of(), graphs.read(RING).warnings());
        assertEquals(
                List.of(
                        "g.xml:11:31: warning: the times of 'left' are rounded up to 3 decimals",
                        "g.xml:5:1: warning: actor 'idle' has no execution time, so it takes none",
                        "g.xml:5:20: warning: port 'spare' of 'idle' has no channel, and is left out"),
                graphs.read(xml).warnings().stream().map(ImportTest::firstLine).toList());
    }

    @Test
    void aLongListIsWrappedAndRuns() throws Exception {
        String xml = RING.replace("time='3'", "time='2999*3,4'");

        assertFalse(graphs.read(xml).source().lines().anyMatch(line -> line.length() > 120));
        assertEquals("period: 24001 cycles, or 24001 ns", graphs.period(xml));
    }

    private static String withDoctype(String definition) {
        return RING.replace("<sdf3 ", "<!DOCTYPE sdf3 " + definition + "><sdf3 ");
    }

    private String refusal(String xml) {
        return firstLine(
                assertThrows(Sdf3Import.Refusal.class, () -> graphs.read(xml)).getMessage());
    }

    private static String firstLine(String message) {
        String line = message.lines().findFirst().orElseThrow();
        return line.substring(line.indexOf("g.xml"));
    }
}
