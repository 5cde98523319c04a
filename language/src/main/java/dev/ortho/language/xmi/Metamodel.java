package dev.ortho.language.xmi;

import dev.ortho.metamodel.architecture.ArchitecturePackage;
import dev.ortho.metamodel.behavior.BehaviorPackage;
import dev.ortho.metamodel.constraints.ConstraintsPackage;
import dev.ortho.metamodel.core.CorePackage;
import dev.ortho.metamodel.mapping.MappingPackage;
import dev.ortho.metamodel.quantities.QuantitiesPackage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** The packages of the metamodel, one for each concern. */
public final class Metamodel {
    private Metamodel() {}

    public static List<EPackage> packages() {
        return List.of(
                CorePackage.eINSTANCE,
                BehaviorPackage.eINSTANCE,
                ArchitecturePackage.eINSTANCE,
                MappingPackage.eINSTANCE,
                ConstraintsPackage.eINSTANCE,
                QuantitiesPackage.eINSTANCE);
    }

    /** The content of each {@code .ecore} file, by its name. They refer to each other within one folder. */
    public static Map<String, byte[]> ecoreFiles() {
        Map<String, Resource> resources = new TreeMap<>();
        for (EPackage concern : EcoreUtil.copyAll(packages())) {
            String name = concern.getName() + ".ecore";
            Resource resource = new EcoreResourceFactoryImpl().createResource(URI.createURI("ortho:/ecore/" + name));
            resource.getContents().add(concern);
            resources.put(name, resource);
        }
        Map<String, byte[]> files = new TreeMap<>();
        resources.forEach((name, resource) -> files.put(name, bytes(resource)));
        return files;
    }

    static byte[] bytes(Resource resource) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            resource.save(bytes, Map.of(XMLResource.OPTION_ENCODING, "UTF-8", Resource.OPTION_LINE_DELIMITER, "\n"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
