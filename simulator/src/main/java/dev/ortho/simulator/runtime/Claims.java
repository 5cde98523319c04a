package dev.ortho.simulator.runtime;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What one process uses and holds, innermost last. Under the parallel engine the baseline reads it while its owner
 * runs. That is safe: the reader is behind the gate of the claim that it looks for, so the owner changes no slot
 * that holds that claim, and a slot is cleared when it is given up.
 */
final class Claims {
    private static final InterfaceState.@Nullable Claim[] NONE = {};

    @SuppressWarnings("AvoidVolatileArrays") // Only the growth of the array needs publishing.
    private volatile InterfaceState.@Nullable Claim[] stack = NONE;

    private int size;

    void push(InterfaceState.Claim claim) {
        if (size == stack.length) {
            stack = Arrays.copyOf(stack, 2 * size + 2);
        }
        stack[size++] = claim;
    }

    void pop() {
        stack[--size] = null;
    }

    int count(InterfaceState.Claim claim) {
        int count = 0;
        for (InterfaceState.Claim made : stack) {
            if (made == null) {
                break;
            } else if (made == claim) {
                count++;
            }
        }
        return count;
    }
}
