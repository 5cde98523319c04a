package dev.ortho.simulator.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** A map from things that have numbers. A large design has millions of them, for which a hash map is many times larger. */
final class Table<K, V> {
    private final ToIntFunction<K> number;
    private final List<@Nullable V> values;

    Table(int size, ToIntFunction<K> number) {
        this.number = number;
        values = new ArrayList<>(Collections.nCopies(size, null));
    }

    @Nullable
    V get(K key) {
        return values.get(number.applyAsInt(key));
    }

    V getOrDefault(K key, V absent) {
        return Objects.requireNonNullElse(get(key), absent);
    }

    boolean containsKey(K key) {
        return get(key) != null;
    }

    void put(K key, V value) {
        values.set(number.applyAsInt(key), value);
    }

    /** Gives what was there. */
    @Nullable
    V putIfAbsent(K key, V value) {
        V known = get(key);
        if (known == null) {
            put(key, value);
        }
        return known;
    }

    /** Adds to the list of a key. Most lists never get a second item. */
    static <K, T> void add(Table<K, List<T>> lists, K key, T item) {
        List<T> list = lists.get(key);
        if (list == null) {
            lists.put(key, List.of(item));
        } else if (list.size() == 1) {
            lists.put(key, new ArrayList<>(List.of(list.get(0), item)));
        } else {
            list.add(item);
        }
    }
}
