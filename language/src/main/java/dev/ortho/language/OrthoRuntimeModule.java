package dev.ortho.language;

import dev.ortho.language.syntax.BoundedParser;
import dev.ortho.language.validation.OrthoLinkingService;
import dev.ortho.language.validation.OrthoValidator;
import org.eclipse.xtext.linking.ILinkingService;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.serializer.impl.Serializer;
import org.eclipse.xtext.validation.IResourceValidator;

/** Puts the checker behind Xtext's linking and validation. */
public class OrthoRuntimeModule extends AbstractOrthoRuntimeModule {
    @Override
    public Class<? extends IParser> bindIParser() {
        return BoundedParser.class;
    }

    @Override
    public Class<? extends ILinkingService> bindILinkingService() {
        return OrthoLinkingService.class;
    }

    @Override
    public Class<? extends ISerializer> bindISerializer() {
        return Serializer.class;
    }

    public Class<? extends IResourceValidator> bindIResourceValidator() {
        return OrthoValidator.class;
    }
}
