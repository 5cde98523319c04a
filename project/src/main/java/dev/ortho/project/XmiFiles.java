package dev.ortho.project;

import dev.ortho.ir.SourceFile;
import java.io.StringReader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** What can be told about an XMI file without the metamodel. */
public final class XmiFiles {
    private XmiFiles() {}

    public static boolean isXmi(SourceFile file) {
        return Folders.hasExtension(file.name(), ".xmi");
    }

    /** The top that the root names. Whatever is wrong with the file is reported when the whole of it is read. */
    static @Nullable String top(SourceFile file) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(file.text()));
            xml.nextTag();
            if (xml.getLocalName().equals("XMI")) {
                xml.nextTag();
            }
            return xml.isStartElement() ? xml.getAttributeValue(null, "top") : null;
        } catch (XMLStreamException e) {
            return null;
        }
    }
}
