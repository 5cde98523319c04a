package dev.ortho.language;

import com.google.inject.Injector;
import dev.ortho.language.syntax.Parsers;
import dev.ortho.language.xmi.Metamodel;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.resource.IResourceServiceProvider;

/** Sets the language up outside Eclipse. It may be called any number of times. */
public class OrthoStandaloneSetup extends OrthoStandaloneSetupGenerated {
    private static final String EXTENSION = "ortho";

    @Override
    public Injector createInjectorAndDoEMFRegistration() {
        // EMF's registries are global, and not made for concurrent use.
        synchronized (OrthoStandaloneSetup.class) {
            for (EPackage concern : Metamodel.packages()) {
                EPackage.Registry.INSTANCE.putIfAbsent(concern.getNsURI(), concern);
            }
            return super.createInjectorAndDoEMFRegistration();
        }
    }

    /** For a check, which needs none of Xtext's other services. */
    static IParser createParser() {
        synchronized (OrthoStandaloneSetup.class) {
            return Parsers.create(Metamodel.packages());
        }
    }

    @Override
    public void register(Injector injector) {
        Resource.Factory.Registry.INSTANCE
                .getExtensionToFactoryMap()
                .put(EXTENSION, injector.getInstance(IResourceFactory.class));
        IResourceServiceProvider.Registry.INSTANCE
                .getExtensionToFactoryMap()
                .put(EXTENSION, injector.getInstance(IResourceServiceProvider.class));
    }
}
