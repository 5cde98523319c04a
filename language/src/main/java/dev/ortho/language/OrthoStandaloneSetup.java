package dev.ortho.language;

import com.google.inject.Injector;
import dev.ortho.metamodel.architecture.ArchitecturePackage;
import dev.ortho.metamodel.behavior.BehaviorPackage;
import dev.ortho.metamodel.constraints.ConstraintsPackage;
import dev.ortho.metamodel.core.CorePackage;
import dev.ortho.metamodel.mapping.MappingPackage;
import dev.ortho.metamodel.quantities.QuantitiesPackage;
import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.resource.IResourceServiceProvider;

/** Sets the language up outside Eclipse. It may be called any number of times. */
public class OrthoStandaloneSetup extends OrthoStandaloneSetupGenerated {
    private static final String EXTENSION = "ortho";

    @Override
    public Injector createInjectorAndDoEMFRegistration() {
        // EMF's registries are global, and not made for concurrent use.
        synchronized (OrthoStandaloneSetup.class) {
            for (EPackage concern : List.of(
                    CorePackage.eINSTANCE,
                    BehaviorPackage.eINSTANCE,
                    ArchitecturePackage.eINSTANCE,
                    MappingPackage.eINSTANCE,
                    ConstraintsPackage.eINSTANCE,
                    QuantitiesPackage.eINSTANCE)) {
                EPackage.Registry.INSTANCE.putIfAbsent(concern.getNsURI(), concern);
            }
            return super.createInjectorAndDoEMFRegistration();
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
