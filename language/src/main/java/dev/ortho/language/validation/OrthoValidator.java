package dev.ortho.language.validation;

import dev.ortho.ir.Diagnostic;
import dev.ortho.ir.Location;
import dev.ortho.ir.Program;
import dev.ortho.ir.SourceFile;
import dev.ortho.language.checking.ProgramChecker;
import dev.ortho.language.flow.Cycles;
import dev.ortho.language.flow.EffectRules;
import dev.ortho.language.scoping.Report;
import dev.ortho.language.syntax.ParsedFile;
import dev.ortho.language.syntax.SyntaxErrors;
import dev.ortho.metamodel.core.Model;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.jspecify.annotations.Nullable;

/** The one validator. In an editor, the files that belong together are the loaded ones of a resource set. */
public final class OrthoValidator implements IResourceValidator {
    /** Keeps the latest analysis on its resource set. */
    private static final class Cache extends AdapterImpl {
        private @Nullable Analysis analysis;

        @Override
        public boolean isAdapterForType(Object type) {
            return type == Cache.class;
        }
    }

    public Analysis analyze(List<ParsedFile> files) {
        List<Diagnostic> syntaxErrors =
                files.stream().flatMap(file -> SyntaxErrors.of(file).stream()).toList();
        if (!syntaxErrors.isEmpty()) {
            return new Analysis(files, null, syntaxErrors, Map.of(), List.of());
        }
        Report report = new Report();
        Program program = ProgramChecker.check(files, report);
        EffectRules.check(program, report);
        Cycles.check(program, report);
        List<Diagnostic> errors = inSourceOrder(report.errors(), files);
        if (errors.isEmpty() && report.rejections() > 0) {
            throw new IllegalStateException("a part of the model was left out without a message");
        }
        return new Analysis(files, errors.isEmpty() ? program : null, errors, report.links(), report.ties());
    }

    /** The analysis that covers a resource. It is made again only after one of its files has changed. */
    Analysis analyze(Resource resource) {
        ResourceSet set = resource.getResourceSet();
        List<ParsedFile> files = new ArrayList<>();
        for (Resource member : set == null ? List.of(resource) : set.getResources()) {
            if (member instanceof XtextResource text
                    && text.getParseResult() != null
                    && text.getParseResult().getRootASTElement() instanceof Model) {
                files.add(ParsedFile.of(text));
            }
        }
        Notifier owner = set == null ? resource : set;
        Cache cache = (Cache) EcoreUtil.getExistingAdapter(owner, Cache.class);
        if (cache == null) {
            cache = new Cache();
            owner.eAdapters().add(cache);
        }
        if (cache.analysis == null || !cache.analysis.files().equals(files)) {
            cache.analysis = analyze(files);
        }
        return cache.analysis;
    }

    @Override
    public List<Issue> validate(Resource resource, CheckMode mode, CancelIndicator cancelIndicator) {
        ParsedFile file = ParsedFile.of((XtextResource) resource);
        List<Issue> issues = new ArrayList<>();
        for (Diagnostic diagnostic : analyze(resource).diagnostics()) {
            Location at = Objects.requireNonNull(diagnostic.location());
            if (at.file().equals(file.source())) {
                Location end = file.locate(file.offset(at) + at.length(), 0);
                Issue.IssueImpl issue = new Issue.IssueImpl();
                issue.setSeverity(Severity.valueOf(diagnostic.severity().name()));
                issue.setType(CheckType.FAST);
                issue.setMessage(diagnostic.message());
                issue.setUriToProblem(resource.getURI());
                issue.setOffset(file.offset(at));
                issue.setLength(at.length());
                issue.setLineNumber(at.line());
                issue.setColumn(at.column());
                issue.setLineNumberEnd(end.line());
                issue.setColumnEnd(end.column());
                issues.add(issue);
            }
        }
        return issues;
    }

    private static List<Diagnostic> inSourceOrder(List<Diagnostic> diagnostics, List<ParsedFile> files) {
        Map<SourceFile, Integer> order = new HashMap<>();
        files.forEach(file -> order.put(file.source(), order.size()));
        Comparator<Location> byPosition = Comparator.comparingInt((Location at) -> order.getOrDefault(at.file(), 0))
                .thenComparingInt(Location::line)
                .thenComparingInt(Location::column);
        return diagnostics.stream()
                .sorted(Comparator.comparing(diagnostic -> Objects.requireNonNull(diagnostic.location()), byPosition))
                .toList();
    }
}
