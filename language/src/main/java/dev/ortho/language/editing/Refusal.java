package dev.ortho.language.editing;

/** What was asked would harm the model, and nothing was changed. The message is for the user. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Refusal(String message) {
        super(message, null, false, false);
    }
}
