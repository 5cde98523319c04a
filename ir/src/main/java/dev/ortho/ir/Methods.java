package dev.ortho.ir;

import java.util.AbstractList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** The methods of a component, which every pass looks up by id at every call. */
final class Methods extends AbstractList<Routine> implements RandomAccess {
    private final List<Routine> routines;
    private final Map<String, Integer> positions = new HashMap<>();

    private Methods(List<Routine> routines) {
        this.routines = List.copyOf(routines);
        for (int i = 0; i < routines.size(); i++) {
            positions.putIfAbsent(routines.get(i).id(), i);
        }
    }

    static Methods of(List<Routine> routines) {
        return routines instanceof Methods indexed ? indexed : new Methods(routines);
    }

    @Nullable
    Integer position(String id) {
        return positions.get(id);
    }

    @Override
    public Routine get(int index) {
        return routines.get(index);
    }

    @Override
    public int size() {
        return routines.size();
    }
}
