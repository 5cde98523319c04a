package dev.ortho.simulator.runtime;

import dev.ortho.quantities.Observer;

/** What a process can do to the world. The results are as if every call took place at its key. */
public interface Effects {
    void print(String text);

    void warn(String text);

    int openFile(String path);

    int createFile(String path);

    int readFile(int file, byte[] data, int index, int count);

    void writeFile(int file, byte[] data, int index, int count);

    void closeFile(int file);

    /** What stands for the run's observer. Only a run that has one may ask. */
    Observer observer();
}
