package dev.ortho.language.xmi;

import dev.ortho.language.syntax.Nodes;
import dev.ortho.language.syntax.ParsedFile;
import dev.ortho.language.validation.Analysis;
import dev.ortho.metamodel.core.CoreFactory;
import dev.ortho.metamodel.core.Model;
import dev.ortho.metamodel.core.ModelSet;
import dev.ortho.metamodel.core.Named;
import dev.ortho.metamodel.core.QuotedLiteral;
import dev.ortho.metamodel.core.Reference;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.jspecify.annotations.Nullable;

/** Writes a checked model as one XMI file. The standard library stays out, as it belongs to the release that reads. */
public final class XmiWriter {
    /** What a literal may hold, and XML may not. */
    private static final Pattern UNFIT = Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]");

    private XmiWriter() {}

    /** The function gives the path to record for a source file's name. */
    public static byte[] write(Analysis analysis, @Nullable String top, UnaryOperator<String> recordedPath) {
        ModelSet root = CoreFactory.eINSTANCE.createModelSet();
        root.setTop(top);
        EcoreUtil.Copier copies = new EcoreUtil.Copier(false);
        for (ParsedFile file : analysis.files()) {
            if (!file.source().standard()) {
                Model copy = (Model) copies.copy(file.model());
                copy.setSource(recordedPath.apply(file.path()));
                root.getFiles().add(copy);
            }
        }
        copies.forEach((original, copy) -> {
            if (original instanceof Reference reference) {
                Named target = (Named) copies.get(analysis.links().get(reference));
                ((Reference) copy).setTarget(target);
                ((Reference) copy).setText(target == null ? Nodes.name(reference) : null);
            } else if (copy instanceof QuotedLiteral literal) {
                literal.setText(UNFIT.matcher(literal.getText())
                        .replaceAll(unfit ->
                                "\\\\u%04X".formatted((int) unfit.group().charAt(0))));
            }
        });
        Resource resource = new XMIResourceImpl();
        resource.getContents().add(root);
        return Metamodel.bytes(resource);
    }
}
