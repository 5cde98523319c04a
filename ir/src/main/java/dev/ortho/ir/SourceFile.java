package dev.ortho.ir;

/**
 * The text of one file.
 *
 * @param name the path as messages show it
 * @param standard whether it belongs to the standard library
 */
public record SourceFile(String name, String text, boolean standard) {
    @Override
    public String toString() {
        return name;
    }
}
