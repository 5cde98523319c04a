package dev.ortho.builtins;

/** A model broke a rule of the language while computing. The message is in the model's words. */
public final class ModelFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean liesInInput;

    public ModelFailure(String message) {
        this(message, false);
    }

    private ModelFailure(String message, boolean liesInInput) {
        super(message);
        this.liesInInput = liesInInput;
    }

    /** The model has refused a file that it reads. */
    public static ModelFailure ofInput(String message) {
        return new ModelFailure(message, true);
    }

    /** Whether the model's own lines are of no interest to the user. */
    public boolean liesInInput() {
        return liesInInput;
    }

    public static ModelFailure divisionByZero() {
        return new ModelFailure("division by zero");
    }

    public static ModelFailure badIndex(long index, long length) {
        return new ModelFailure("index " + index + " is outside an array of length " + length);
    }

    public static ModelFailure negativeLength(long length) {
        return new ModelFailure("an array cannot have the negative length " + length);
    }

    /** What to say if the host's memory is used up. */
    public static String outOfMemory() {
        return "out of memory, with " + (Runtime.getRuntime().maxMemory() >> 20)
                + " MB allowed; allow more with, for example, ORTHO_JAVA_OPTS=-Xmx16g";
    }

    public static ModelFailure badOrdinal(int ordinal, String enumeration) {
        return new ModelFailure(ordinal + " is not the number of any value of " + enumeration);
    }

    public static ModelFailure assertion(String text) {
        return new ModelFailure("assertion failed: " + text);
    }

    /** Fails unless {@code count} elements from {@code index} lie in an array of this length. */
    public static void checkRange(int index, int count, int length) {
        if (index < 0 || count < 0 || count > length - index) {
            throw new ModelFailure(
                    count + " elements from index " + index + " do not lie in an array of length " + length);
        }
    }
}
