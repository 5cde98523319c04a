package dev.ortho.eclipse.launch;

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
