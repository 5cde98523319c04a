package dev.ortho.quantities;

/** The part of a quantity manager that a model writes, and the {@code pending} array that it sees. */
public interface Policy {
    void resolve();

    boolean stable();

    void postcond();

    /** Adds the model's view of a request to the end of {@code pending}. */
    void append(Object request, int processNumber, long since);

    void markIssued(int index);

    /** Removes a request from {@code pending}. */
    void remove(int index);
}
