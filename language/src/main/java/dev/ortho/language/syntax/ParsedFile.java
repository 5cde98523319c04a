package dev.ortho.language.syntax;

import dev.ortho.ir.Location;
import dev.ortho.ir.SourceFile;
import dev.ortho.metamodel.core.Model;
import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.resource.XtextResource;
import org.jspecify.annotations.Nullable;

/** A source file with its syntax tree. It hangs on the root of that tree, so any node leads to it. */
public final class ParsedFile extends AdapterImpl {
    private final SourceFile source;
    private final IParseResult result;
    private final int[] lineStarts;
    private @Nullable Origin origin;

    /** What a text was generated from. */
    public interface Origin {
        Location locate(int offset, int length);

        /** See {@link ParsedFile#path}. */
        String path();
    }

    private ParsedFile(SourceFile source, IParseResult result) {
        this.source = source;
        this.result = result;
        this.lineStarts = lineStarts(source.text());
    }

    /** The offset of each line. A line ends with a line feed, a carriage return, or both. */
    public static int[] lineStarts(String text) {
        return IntStream.rangeClosed(0, text.length())
                .filter(i -> i == 0
                        || text.charAt(i - 1) == '\n'
                        || (text.charAt(i - 1) == '\r' && !text.startsWith("\n", i)))
                .toArray();
    }

    /** Parses without a resource, which spares a one-off check the cost of EMF's proxies. */
    public static ParsedFile parse(SourceFile source, IParser parser) {
        return attach(source, parser.parse(new StringReader(source.text())));
    }

    /** What a resource holds at present. One that an editor loaded from the class path is of the standard library. */
    public static ParsedFile of(XtextResource resource) {
        IParseResult result = resource.getParseResult();
        ParsedFile known = (ParsedFile) EcoreUtil.getExistingAdapter(result.getRootASTElement(), ParsedFile.class);
        if (known != null) {
            return known;
        }
        URI uri = resource.getURI();
        String name = uri.isFile() ? uri.toFileString() : uri.toString();
        return attach(new SourceFile(name, result.getRootNode().getText(), "classpath".equals(uri.scheme())), result);
    }

    public static ParsedFile containing(EObject node) {
        return (ParsedFile) EcoreUtil.getExistingAdapter(EcoreUtil.getRootContainer(node), ParsedFile.class);
    }

    private static ParsedFile attach(SourceFile source, IParseResult result) {
        ParsedFile file = new ParsedFile(source, result);
        result.getRootASTElement().eAdapters().add(file);
        return file;
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return type == ParsedFile.class;
    }

    public SourceFile source() {
        return source;
    }

    /** Makes this file's locations those of what its text was generated from. */
    public ParsedFile standingFor(Origin generatedFrom) {
        origin = generatedFrom;
        return this;
    }

    /** Where the file lies, or once lay, for the sake of data next to it. */
    public String path() {
        return origin == null ? source.name() : origin.path();
    }

    public Model model() {
        return (Model) result.getRootASTElement();
    }

    /** Empty for a file without a {@code package} line. */
    public String packageName() {
        String name = model().getPackageName();
        return name == null ? "" : name.replace(" ", "");
    }

    public List<String> importedPackages() {
        return result.hasSyntaxErrors()
                ? List.of()
                : model().getImports().stream()
                        .map(line -> String.join(".", line.getSegments()))
                        .toList();
    }

    /** Whether it is free of syntax errors. The tree of any other file has gaps, and serves no check. */
    public boolean isValid() {
        return !result.hasSyntaxErrors();
    }

    /** Whether it is past a limit, so that it has no tree and cannot be mended. */
    public boolean isRefused() {
        return result instanceof BoundedParser.Refused;
    }

    /** Every token of the text, blanks and comments too. */
    public Iterable<ILeafNode> leaves() {
        return result.getRootNode().getLeafNodes();
    }

    IParseResult result() {
        return result;
    }

    public Location locate(int offset, int length) {
        if (origin != null) {
            return origin.locate(offset, length);
        }
        int found = Arrays.binarySearch(lineStarts, offset);
        int line = found >= 0 ? found : -found - 2;
        return new Location(source, line + 1, offset - lineStarts[line] + 1, length);
    }

    public int offset(Location location) {
        return lineStarts[location.line() - 1] + location.column() - 1;
    }
}
