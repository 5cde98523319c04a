package dev.ortho.language.xmi;

import dev.ortho.ir.Diagnostic;
import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.Location;
import dev.ortho.ir.SourceFile;
import dev.ortho.language.Frontend;
import dev.ortho.language.syntax.Nodes;
import dev.ortho.language.syntax.ParsedFile;
import dev.ortho.language.validation.Analysis;
import dev.ortho.metamodel.core.Model;
import dev.ortho.metamodel.core.Reference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.ITextRegion;

/** Checks a model whose files may be XMI or text. It needs a deep stack. */
public final class XmiReader {
    private final Map<SourceFile, Part> parts = new HashMap<>();
    private final Set<String> packages = new HashSet<>();

    private record Part(Transcript transcript, XmiDocument document, String path) implements ParsedFile.Origin {
        @Override
        public Location locate(int offset, int length) {
            return document.tag(transcript.element(offset, length));
        }
    }

    private XmiReader() {}

    /** As {@link Frontend#analyze}. A package that an XMI file holds is taken from there, and not from a library. */
    public static Analysis analyze(
            Frontend frontend,
            List<SourceFile> sources,
            Function<String, List<SourceFile>> libraryPackage,
            Predicate<SourceFile> isXmi) {
        XmiReader reader = new XmiReader();
        List<SourceFile> texts = new ArrayList<>();
        try {
            sources.forEach(source -> texts.addAll(isXmi.test(source) ? reader.transcribe(source) : List.of(source)));
        } catch (InvalidModelException e) {
            return new Analysis(List.of(), null, e.diagnostics(), Map.of(), List.of());
        }
        Analysis analysis = frontend.analyze(
                texts,
                name -> libraryPackage.apply(name).stream()
                        .filter(file -> file.standard() || !reader.packages.contains(name))
                        .toList(),
                source -> {
                    Part part = reader.parts.get(source);
                    return part == null
                            ? frontend.parse(source)
                            : frontend.parse(source).standingFor(part);
                });
        List<Diagnostic> errors = analysis.program() == null ? List.of() : reader.misleadingReferences(analysis);
        return errors.isEmpty()
                ? analysis
                : new Analysis(analysis.files(), null, errors, analysis.links(), analysis.ties());
    }

    private List<SourceFile> transcribe(SourceFile xmi) {
        XmiDocument document = new XmiDocument(xmi);
        String folder = xmi.name().replaceFirst("[^/\\\\]*+$", "");
        List<SourceFile> texts = new ArrayList<>();
        for (Model model : document.root().getFiles()) {
            Transcript transcript = new Transcript(model, document);
            SourceFile text = new SourceFile(xmi.name() + "#" + texts.size(), transcript.text(), false);
            String source = model.getSource();
            String path = source == null ? xmi.name() : source.matches("(/|[A-Za-z]:).*") ? source : folder + source;
            parts.put(text, new Part(transcript, document, path));
            packages.add(Objects.requireNonNullElse(model.getPackageName(), "").replace(" ", ""));
            texts.add(text);
        }
        return texts;
    }

    /** Names are looked up by the language's rules, which must lead where the file's own links do. */
    private List<Diagnostic> misleadingReferences(Analysis analysis) {
        List<Diagnostic> errors = new ArrayList<>();
        analysis.links().forEach((use, found) -> {
            Part part = parts.get(ParsedFile.containing(use).source());
            if (part == null) {
                return;
            }
            ITextRegion region = NodeModelUtils.getNode(use).getTextRegion();
            if (part.transcript.element(region.getOffset(), region.getLength()) instanceof Reference reference
                    && reference.getTarget() != null) {
                Location meant = part.document.tag(reference.getTarget());
                if (!meant.equals(Nodes.nameLocation(found))) {
                    errors.add(Diagnostic.error(
                            part.document.tag(reference),
                            "the target is the '" + found.getName() + "' on line " + meant.line()
                                    + ", but here that name means the one at " + Nodes.nameLocation(found)
                                    + "; rename one of them"));
                }
            }
        });
        errors.sort(Comparator.comparing(
                error -> Objects.requireNonNull(error.location()).line()));
        return errors;
    }
}
