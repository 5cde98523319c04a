package dev.ortho.cli;

import static dev.ortho.cli.Workbench.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.impl.EPackageRegistryImpl;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceFactoryImpl;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XmiTest {
    private static final String MODEL = """
            const int TEN = 10;
            int scaled(int x) { return (x + 1) * TEN; }
            process P(int divisor) {
              void thread() {
                print("é<&> " + scaled(2));
                print(100 / divisor);
              }
            }
            behavior Main(int divisor = 4) { P p(divisor = divisor); }
            """;

    @TempDir
    static Path folder;

    private static Workbench bench;
    private static String xmi;

    @BeforeAll
    static void export() throws IOException {
        bench = new Workbench(folder);
        bench.output("export", "xmi", bench.write("m.ortho", MODEL), "--output", bench.path("m.xmi"));
        xmi = Files.readString(bench.path("m.xmi"));
    }

    @Test
    void aModelRunsFromXmiAndFailsAtTheElement() throws IOException {
        assertEquals("é<&> 30\n20\n", bench.output("run", bench.path("m.xmi"), "--set", "divisor=5"));

        String errors = bench.errors(1, "run", bench.path("m.xmi"), "--set", "divisor=0");
        assertHas("m.xmi:" + lineOf("operator=\"/\"", xmi) + ":", errors);
        assertHas("error: division by zero", errors);
    }

    @Test
    void aDeclaredCodePageIsBelieved() throws IOException {
        String text = xmi.replace("UTF-8", "ISO-8859-1");
        Path file = Files.writeString(bench.path("latin.xmi"), text, StandardCharsets.ISO_8859_1);

        assertEquals("é<&> 30\n25\n", bench.output("run", file));
    }

    @Test
    void librariesTheTopAndTheSourceFolderGoWithTheModel() throws IOException {
        bench.write("p/lib/l.ortho", "package l; int one() { return 1; } behavior Unused {}");
        bench.write("p/data.txt", "x");
        Path model = bench.write("p/m.ortho", """
                import l.*;
                import ortho.io.*;
                process P(port ByteSource in) {
                  void thread() { byte[] data = new byte[9]; print(in.read(ref data, 0, 9) + one()); }
                }
                behavior Top { InputFile file(path = sourceFolder() + "/data.txt"); P p(in = file); }
                """);
        Path exported = bench.path("out/deeper/p.xmi");
        bench.output("export", "xmi", model, "--path", bench.path("p/lib"), "--output", exported);

        assertEquals("2\n", bench.output("run", exported));
        assertEquals("2\n", bench.output("run", exported, "--path", bench.path("p/lib")));
    }

    @Test
    void aToolThatKnowsOnlyTheEcoreFilesCanEditAModel() throws IOException {
        bench.output("export", "ecore", "--output", bench.path("ecore"));
        ResourceSet tool = new ResourceSetImpl();
        tool.setPackageRegistry(new EPackageRegistryImpl());
        tool.getPackageRegistry().put(EcorePackage.eNS_URI, EcorePackage.eINSTANCE);
        tool.getResourceFactoryRegistry().getExtensionToFactoryMap().put("*", new XMIResourceFactoryImpl());
        try (Stream<Path> files = Files.list(bench.path("ecore"))) {
            for (Path file : files.toList()) {
                EPackage concern = (EPackage) load(tool, file).getContents().get(0);
                assertEquals(
                        Diagnostic.OK, Diagnostician.INSTANCE.validate(concern).getSeverity(), file.toString());
                tool.getPackageRegistry().put(concern.getNsURI(), concern);
            }
        }
        Resource model = load(tool, bench.write("edited.xmi", xmi));
        EObject ten = model.getEObject("//@files.0/@elements.0/@declarators.0");
        ten.eSet(ten.eClass().getEStructuralFeature("name"), "FACTOR");
        // The tree alone says that the sum comes first.
        EObject brackets = model.getEObject("//@files.0/@elements.1/@body/@statements.0/@value/@left");
        EcoreUtil.replace(brackets, brackets.eContents().get(0));
        model.save(Map.of());

        assertFalse(ten.getClass().getName().startsWith("dev.ortho"));
        assertEquals("é<&> 30\n25\n", bench.output("run", bench.path("edited.xmi")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            operator="*"         | operater="*"        | BinaryOperation has no feature 'operater'; did you mean 'operator'?
            operator="*"         | operator="* 2 +"    | 'operator' must be an operator of a BinaryOperation, not '* 2 +'
            ` operator="*"`      | ` `                 | this BinaryOperation lacks its 'operator'
            operator="*"         | operator=*          | this is not well-formed XML
            operator="*"         | operator="&amp;&amp;" | '&&'
            core:Parenthesized   | core:Brackets       | 'Brackets' is not a concrete class of the metamodel
            constant="true"      | constant="true" packagePrivate="false" name="x" | Variables has no feature 'name'
            name="scaled"        | name="a b"          | 'name' must be a name, not 'a b'
            name="scaled"        | name="scaled" modifier="FAST" | 'modifier' cannot be 'FAST'
            name="scaled"        | name="scaled" javaMethod="x"  | this FunctionDefinition cannot have 'javaMethod'
            text="print"         | text="prnt"         | did you mean 'print'?
            @elements.0/@decl    | @elements.9/@decl   | leads to no element of this file
            target="//@files.0/@elements.0 | target="core:Declarator other.xmi#//@files.0/@elements.0 | is in another document
            metamodel/1/core     | metamodel/2/core    | this release of Ortho does not know
            """)
    void aFaultIsLocatedAtItsElement(String good, String bad, String message) throws IOException {
        String errors = bench.errors(2, "check", bench.write("bad.xmi", xmi.replace(good, bad)));

        assertTrue(errors.startsWith("bad.xmi:" + lineOf(good, xmi) + ":"), errors);
        assertHas(message, errors.lines().findFirst().orElseThrow());
    }

    @Test
    void aLinkThatTheRulesOfScopeContradictIsAnError() throws IOException {
        String errors = bench.errors(2, "check", bench.write("hidden.xmi", xmi.replace("name=\"x\"", "name=\"TEN\"")));

        assertHas(
                "the target is the 'TEN' on line " + lineOf("name=\"TEN\"", xmi) + ", but here that name means",
                errors);
    }

    @Test
    void anExternalEntityIsNotResolved() throws IOException {
        Path secret = bench.write("secret.txt", "classified");
        String doctype = "?>\n<!DOCTYPE x [<!ENTITY e SYSTEM \"" + secret.toUri() + "\">]>";
        String text = xmi.replaceFirst("\\?>", doctype).replace("</files>", "<packageName>&e;</packageName></files>");

        String errors = bench.errors(2, "run", bench.write("entity.xmi", text));
        assertHas("entity.xmi:2:1: error: an XMI file may have no DOCTYPE", errors);
        assertFalse(errors.contains("classified"));
    }

    @Test
    void otherXmlAndDeepNestingAreRefusedInOneMessage() throws IOException {
        assertHas("not an element of Ortho's metamodel", bench.errors(2, "run", bench.write("a.xmi", "<html/>")));

        String nest = "<statements xsi:type=\"core:Block\">".repeat(5000) + "</statements>".repeat(5000);
        Path deep = bench.write("deep.xmi", xmi.replaceFirst("<body>", "<body>" + nest));
        assertHas("nested too deeply", bench.errors(2, "run", deep));
    }

    private static Resource load(ResourceSet tool, Path file) {
        return tool.getResource(URI.createFileURI(file.toString()), true);
    }

    private static long lineOf(String part, String text) {
        return text.substring(0, text.indexOf(part) + 1).lines().count();
    }
}
