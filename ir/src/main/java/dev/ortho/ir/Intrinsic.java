package dev.ortho.ir;

import org.jspecify.annotations.Nullable;

/**
 * The native functions that the compiler or the kernel implements. Every other native function is the pure static
 * method of its name in {@link dev.ortho.builtins.Builtins}.
 */
public enum Intrinsic {
    /** {@code time now()} */
    NOW("now", Effect.READS_TIME),
    /** {@code void delay(time d)} */
    DELAY("delay", Effect.BLOCKS),
    /** {@code void print(string text)} */
    PRINT("print", Effect.ACTS),
    /** {@code void warn(string text)} */
    WARN("warn", Effect.ACTS),
    /** {@code void stop()} */
    STOP("stop", Effect.ACTS),
    /** {@code void assert(bool condition, string text)}: the text is evaluated only on failure. */
    ASSERT("assert", Effect.NONE),
    /** {@code T take<T>(ref T place)}: moves the value out, and leaves zero. */
    TAKE("take", Effect.NONE),
    /** {@code T vacate<T>(ref T place)}: the same for an element that is only ever moved into again. It leaves no value. */
    VACATE("vacate", Effect.NONE),
    /** {@code void copy<T>(T[] from, int fromIndex, ref T[] to, int toIndex, int count)}: the ranges may overlap. */
    COPY("copy", Effect.NONE),
    /** {@code void fill<T>(ref T[] array, int index, int count, T value)} */
    FILL("fill", Effect.NONE),
    /** {@code string sourceFolder()}: the checker folds it to a literal. */
    SOURCE_FOLDER("sourceFolder", Effect.NONE),
    /** {@code void park()}: in a medium, blocks until the end of a sweep in which that medium unparks. */
    PARK("park", Effect.BLOCKS),
    /** {@code void unparkAll()} */
    UNPARK_ALL("unparkAll", Effect.ACTS),
    /** {@code int claimSlot()}: in the stamped ring, blocks until the next slot is free, and gives its index. */
    CLAIM_SLOT("claimSlot", Effect.BLOCKS),
    /** {@code void publishToken()} */
    PUBLISH_TOKEN("publishToken", Effect.ACTS),
    /** {@code int claimToken()}: blocks until the next slot is filled, and gives its index. */
    CLAIM_TOKEN("claimToken", Effect.BLOCKS),
    /** {@code void freeSlot()} */
    FREE_SLOT("freeSlot", Effect.ACTS),
    /** {@code void dispatch<T>(Parcel<T> parcel, time arrival)}: in the stamped link. */
    DISPATCH("dispatch", Effect.ACTS),
    /** {@code Parcel<T> collect<T>(Parcel<T> like, time latency)}: blocks until one has arrived. */
    COLLECT("collect", Effect.BLOCKS),
    /** {@code void countStep()}: in a function that calls it, getting past an {@code await} is not yet a step. */
    COUNT_STEP("countStep", Effect.ACTS),

    /** {@code void grant(int request)}: this and the next four are for the methods of a quantity manager. */
    GRANT("grant", Effect.ACTS),
    /** {@code void grantValue(int request, double value)}: what {@code grant(i, value)} calls; a time is its picoseconds. */
    GRANT_VALUE("grantValue", Effect.ACTS),
    /** {@code void revoke(int request)} */
    REVOKE("revoke", Effect.ACTS),
    /** {@code void wake(time when)} */
    WAKE("wake", Effect.ACTS),
    /** {@code void serving(int request)}: for the results, who has the resource from now on; -1 idle, -2 switching. */
    SERVING("serving", Effect.ACTS),
    /** {@code void settled()}: in {@code postcond()}, says that the manager would decide alike without what is issued. */
    SETTLED("settled", Effect.ACTS),
    /** {@code double annotation()}: the last value that a manager gave an event of this process, or 0. */
    ANNOTATION("annotation", Effect.READS_TIME),
    /** {@code void measure(string name, double value)}: in a component, sets one of its figures in the results. */
    MEASURE("measure", Effect.ACTS),
    /** {@code void fillChanged(int change)}: in a medium, for traces and reports. Without those it is no code. */
    FILL_CHANGED("fillChanged", Effect.ACTS),
    /** Only in woven code: a static method of that name in the simulator's class of woven operations. */
    WOVEN("$woven", Effect.ACTS),
    /** The same, for one that can block. */
    WOVEN_WAIT("$wait", Effect.BLOCKS),
    /** {@code int openFile(string path)}: gives a handle, which is never 0. */
    OPEN_FILE("openFile", Effect.ACTS),
    /** {@code int createFile(string path)} */
    CREATE_FILE("createFile", Effect.ACTS),
    /** {@code int readFile(int file, ref byte[] data, int index, int count)}: gives less only at the end. */
    READ_FILE("readFile", Effect.ACTS),
    /** {@code void writeFile(int file, byte[] data, int index, int count)} */
    WRITE_FILE("writeFile", Effect.ACTS),
    /** {@code void closeFile(int file)}: the end of the run closes every file too. */
    CLOSE_FILE("closeFile", Effect.ACTS);

    /** What a call does besides computing its result and writing its {@code ref} arguments. */
    public enum Effect {
        NONE,
        READS_TIME,
        ACTS,
        BLOCKS
    }

    private final String functionName;
    private final Effect effect;

    Intrinsic(String functionName, Effect effect) {
        this.functionName = functionName;
        this.effect = effect;
    }

    public String functionName() {
        return functionName;
    }

    public Effect effect() {
        return effect;
    }

    /** The intrinsic that a native function of this name is, if any. */
    public static @Nullable Intrinsic named(String functionName) {
        for (Intrinsic intrinsic : values()) {
            if (intrinsic.functionName.equals(functionName)) {
                return intrinsic;
            }
        }
        return null;
    }

    public static @Nullable Intrinsic of(Routine routine) {
        return routine.kind() == Routine.Kind.NATIVE ? named(routine.name()) : null;
    }
}
