package dev.ortho.simulator.runtime;

import dev.ortho.builtins.ModelFailure;

/** Where the files that a model names really are. Messages keep the model's own names. */
public interface FileNames {
    /** Each name stands for itself. */
    FileNames AS_GIVEN = new FileNames() {
        @Override
        public String toRead(String path) {
            return path;
        }

        @Override
        public String toWrite(String path) {
            return path;
        }
    };

    /** It may refuse, with a {@link ModelFailure}. */
    String toRead(String path);

    String toWrite(String path);
}
