package dev.ortho.eclipse.launch;

import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.debug.ui.actions.ILaunchable;
import org.jspecify.annotations.Nullable;

/** A view offers Run As for whatever has such an adapter declared. Eclipse never asks for the adapter itself. */
public final class Launchables implements IAdapterFactory {
    @Override
    public <T> @Nullable T getAdapter(Object resource, Class<T> type) {
        return null;
    }

    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {ILaunchable.class};
    }
}
