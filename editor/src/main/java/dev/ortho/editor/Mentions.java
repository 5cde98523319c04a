package dev.ortho.editor;

import dev.ortho.ir.SourceFile;
import dev.ortho.language.editing.Edit;
import dev.ortho.language.editing.Position;
import dev.ortho.language.editing.Refusal;
import dev.ortho.language.editing.Snapshot;
import dev.ortho.language.editing.Span;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** All that bears one name. A library's declaration may be used, or implemented, in any model of the workspace. */
final class Mentions {
    /** A name in a file, as one model sees it. */
    private record Sighting(Snapshot snapshot, SourceFile file, Position at) {}

    private final Models models;
    private final Set<Place> declarations = new LinkedHashSet<>();
    private final List<Sighting> sightings = new ArrayList<>();

    Mentions(Models models, Models.View start, Position at) {
        this.models = models;
        Deque<Place> unvisited = new ArrayDeque<>();
        Map<Snapshot, Set<Place>> covered = new HashMap<>();
        Consumer<Sighting> note = sighting -> {
            sightings.add(sighting);
            for (Span span : sighting.snapshot().declarations(sighting.file(), sighting.at())) {
                Place declaration = place(span);
                covered.computeIfAbsent(sighting.snapshot(), key -> new HashSet<>())
                        .add(declaration);
                if (declarations.add(declaration)) {
                    unvisited.add(declaration);
                }
            }
        };
        note.accept(new Sighting(start.snapshot(), start.file(), at));
        while (!unvisited.isEmpty()) {
            Place declaration = unvisited.remove();
            for (Models.View view : models.views(declaration.file())) {
                Snapshot snapshot = view.snapshot();
                if (!covered.getOrDefault(snapshot, Set.of()).contains(declaration) && snapshot.covers(view.file())) {
                    note.accept(new Sighting(
                            snapshot, view.file(), declaration.range().start()));
                }
            }
        }
    }

    List<Place> places(boolean withDeclarations) {
        Stream<Place> uses = sightings.stream()
                .flatMap(sighting -> sighting.snapshot().uses(sighting.file(), sighting.at()).stream())
                .map(this::place);
        return Stream.concat(withDeclarations ? declarations.stream() : Stream.empty(), uses)
                .distinct()
                .toList();
    }

    /** Refuses a name that cannot be changed everywhere. */
    void requireOwned() {
        for (Path file : places(true).stream().map(Place::file).distinct().toList()) {
            if (!models.isOwned(file)) {
                throw new Refusal(
                        "this name is in " + file.getFileName() + ", which is part of a library outside the workspace");
            } else if (models.isPartlyUnseen(file)) {
                throw new Refusal("a model that uses " + file.getFileName()
                        + " has XMI or a file that cannot be read, either of which may hide a use");
            }
        }
    }

    Map<Path, List<Edit>> rename(String name) {
        Map<Path, Set<Edit>> edits = new TreeMap<>();
        for (Sighting sighting : sightings) {
            sighting.snapshot()
                    .rename(sighting.file(), sighting.at(), name)
                    .forEach((file, inFile) -> edits.computeIfAbsent(models.pathOf(file), key -> new HashSet<>())
                            .addAll(inFile));
        }
        Map<Path, List<Edit>> sorted = new TreeMap<>();
        edits.forEach((file, inFile) -> sorted.put(
                file,
                inFile.stream()
                        .sorted(Comparator.comparing(edit -> edit.range().start()))
                        .toList()));
        return sorted;
    }

    private Place place(Span span) {
        return new Place(models.pathOf(span.file()), span.range());
    }
}
