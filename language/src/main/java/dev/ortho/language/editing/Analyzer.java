package dev.ortho.language.editing;

import com.google.common.collect.MapMaker;
import dev.ortho.ir.SourceFile;
import dev.ortho.language.Frontend;
import dev.ortho.language.syntax.ParsedFile;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Checks models again and again, and parses only the files whose text has changed. Any thread may call it. */
public final class Analyzer {
    private final Frontend frontend = new Frontend();

    /** The latest tree of each file name, for as long as a snapshot uses it. */
    private final Map<String, ParsedFile> trees = new MapMaker().weakValues().makeMap();

    /** The arguments are those of {@link Frontend#check}, and so are the diagnostics. */
    public Snapshot analyze(List<SourceFile> sources, Function<String, List<SourceFile>> libraryPackage) {
        return new Snapshot(frontend.analyze(sources, libraryPackage, this::parse));
    }

    private ParsedFile parse(SourceFile source) {
        ParsedFile tree = trees.get(source.name());
        if (tree == null || !tree.source().equals(source)) {
            tree = frontend.parse(source);
            trees.put(source.name(), tree);
        }
        return tree;
    }
}
