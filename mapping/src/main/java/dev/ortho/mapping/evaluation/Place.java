package dev.ortho.mapping.evaluation;

/** Where a variable, an element or a field is stored. */
final class Place {
    private final Object[] container;
    private final int index;

    Place(Object[] container, int index) {
        this.container = container;
        this.index = index;
    }

    Object get() {
        return container[index];
    }

    void set(Object value) {
        container[index] = value;
    }
}
