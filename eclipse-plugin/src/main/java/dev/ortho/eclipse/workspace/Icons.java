package dev.ortho.eclipse.workspace;

import dev.ortho.language.editing.Kind;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.osgi.framework.FrameworkUtil;

/** The plugin's pictures, for as long as a control lives. */
public final class Icons {
    private final ResourceManager images;

    public Icons(Control owner) {
        images = new LocalResourceManager(JFaceResources.getResources(), owner);
    }

    public static ImageDescriptor descriptor(String name) {
        return ImageDescriptor.createFromURL(
                FrameworkUtil.getBundle(Icons.class).getEntry("icons/" + name + ".svg"));
    }

    public static String nameOf(Kind kind) {
        return switch (kind) {
            case PROCESS -> "process";
            case MEDIUM -> "medium";
            case QUANTITY -> "quantity";
            case NETLIST -> "netlist";
            case INTERFACE -> "interface";
            case ENUM, STRUCT, TYPE_PARAMETER, PACKAGE -> "type";
            case FUNCTION, METHOD, SERVICE, LABEL -> "function";
            case PORT -> "port";
            case INSTANCE -> "instance";
            case CONSTRAINT -> "constraint";
            case CONSTANT, ENUM_VALUE, FIELD, PARAMETER, VARIABLE -> "value";
            case KEYWORD, COMMENT, DOC_COMMENT, STRING, NUMBER -> "word";
        };
    }

    public Image get(String name) {
        return images.get(descriptor(name));
    }
}
