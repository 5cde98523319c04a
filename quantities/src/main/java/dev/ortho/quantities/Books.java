package dev.ortho.quantities;

/** Takes the calls of an {@link Observer} that are about one manager. */
public interface Books {
    void requested(int process, long time);

    void issued(int process, long time);

    void serving(int process, long time);
}
