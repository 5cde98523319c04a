package dev.ortho.eclipse;

import dev.ortho.eclipse.workspace.Session;
import org.eclipse.core.runtime.Plugin;
import org.eclipse.ui.IStartup;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;

/** Keeps one {@link Session} for as long as the bundle is active, and offers it as a service. */
public final class OrthoPlugin extends Plugin {
    private @Nullable Session session;

    @Override
    public void start(BundleContext context) throws Exception {
        super.start(context);
        session = new Session(getStateLocation().toPath());
        context.registerService(Session.class, session, null);
        session.start();
    }

    @Override
    public void stop(BundleContext context) throws Exception {
        if (session != null) {
            session.stop();
        }
        super.stop(context);
    }

    /** Has the workbench activate the bundle, so that there are markers before any editor is opened. */
    public static final class Startup implements IStartup {
        @Override
        public void earlyStartup() {}
    }
}
