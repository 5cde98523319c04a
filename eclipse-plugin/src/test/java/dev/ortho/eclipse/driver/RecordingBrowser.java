package dev.ortho.eclipse.driver;

import java.net.URL;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.browser.AbstractWebBrowser;
import org.eclipse.ui.browser.AbstractWorkbenchBrowserSupport;
import org.eclipse.ui.browser.IWebBrowser;

/** Stands in for the user's browser, and notes the address that it was last given. */
public final class RecordingBrowser extends AbstractWorkbenchBrowserSupport {
    static final String OPENED = "ortho.driver.opened";

    @Override
    public IWebBrowser createBrowser(int style, String id, String name, String tooltip) {
        return createBrowser(id);
    }

    @Override
    public IWebBrowser createBrowser(String id) {
        return new AbstractWebBrowser(id) {
            @Override
            public void openURL(URL url) {
                Display.getCurrent().setData(OPENED, url.toString());
            }
        };
    }
}
