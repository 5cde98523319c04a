package dev.ortho.eclipse.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.ui.PlatformUI;

/** Highlighting, held to the contrast of 4.5 to 1 that WCAG 2 asks of text. */
record ThemeSteps(Robot robot) {
    private static final List<String> ONE_OF_EACH_STYLE =
            List.of("process", "/** Prints", "\": \"", "64", "Sensor(", "sum(", "BLOCK =", "out, int");

    void all(BiConsumer<String, Driver.Step> take) {
        take.accept("highlighting reads well in the light theme", () -> check("light"));
        take.accept("highlighting reads well in the dark theme", () -> {
            robot.act(() -> PlatformUI.getWorkbench()
                    .getService(IThemeEngine.class)
                    .setTheme("org.eclipse.e4.ui.css.theme.e4_dark", false));
            check("dark");
        });
    }

    private void check(String theme) {
        Editor editor = Editor.open(robot, "demo/behavior.ortho");
        editor.moveTo("import");
        DesignSteps.view(robot);
        StyledText text = editor.widget();
        robot.eventually(() -> {
            double background = luminance(text.getBackground());
            assertNotEquals(theme.equals("dark"), background > 0.5);
            Set<RGB> seen = new HashSet<>();
            for (String sample : ONE_OF_EACH_STYLE) {
                Color colour = text.getStyleRangeAtOffset(text.getText().indexOf(sample)).foreground;
                double ratio = (luminance(colour) + 0.05) / (background + 0.05);
                assertTrue(Math.max(ratio, 1 / ratio) >= 4.5, sample + " has a contrast of " + ratio);
                seen.add(colour.getRGB());
            }
            assertEquals(ONE_OF_EACH_STYLE.size(), seen.size());
        });
        robot.settle();
        robot.screenshot(theme);
    }

    private static double luminance(Color colour) {
        return 0.2126 * linear(colour.getRed())
                + 0.7152 * linear(colour.getGreen())
                + 0.0722 * linear(colour.getBlue());
    }

    private static double linear(int channel) {
        double value = channel / 255.0;
        return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
    }
}
