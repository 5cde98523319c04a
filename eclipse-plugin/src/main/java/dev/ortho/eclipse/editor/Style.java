package dev.ortho.eclipse.editor;

import dev.ortho.eclipse.workspace.Session;
import dev.ortho.language.editing.Kind;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.PlatformUI;

/** How tokens look. Each style has a colour in the preferences for light backgrounds, and one for dark ones. */
enum Style {
    KEYWORD,
    COMMENT,
    STRING,
    NUMBER,
    TYPE,
    FUNCTION,
    CONSTANT,
    MEMBER;

    static Optional<Style> of(Kind kind) {
        return Optional.ofNullable(
                switch (kind) {
                    case KEYWORD -> KEYWORD;
                    case COMMENT, DOC_COMMENT -> COMMENT;
                    case STRING -> STRING;
                    case NUMBER -> NUMBER;
                    case ENUM, STRUCT, INTERFACE, PROCESS, MEDIUM, QUANTITY, NETLIST, TYPE_PARAMETER -> TYPE;
                    case FUNCTION, METHOD, SERVICE, LABEL, CONSTRAINT -> FUNCTION;
                    case CONSTANT, ENUM_VALUE -> CONSTANT;
                    case FIELD, PORT, INSTANCE -> MEMBER;
                    case PACKAGE, PARAMETER, VARIABLE -> null;
                });
    }

    static boolean isDark(Color background) {
        return 0.299 * background.getRed() + 0.587 * background.getGreen() + 0.114 * background.getBlue() < 128;
    }

    StyleRange range(int start, int end, boolean dark) {
        String key = Session.PLUGIN_ID + (dark ? ".dark." : ".light.") + name().toLowerCase(Locale.ROOT);
        Color colour = PlatformUI.getWorkbench()
                .getThemeManager()
                .getCurrentTheme()
                .getColorRegistry()
                .get(key);
        return new StyleRange(start, end - start, colour, null, this == KEYWORD ? SWT.BOLD : SWT.NORMAL);
    }
}
