package dev.ortho.simulator.prediction;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Location;
import dev.ortho.ir.Program;
import dev.ortho.simulator.analysis.Members;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The control flow of one routine and the methods of its component that it calls, reduced to the sites: the places
 * that can meet another process, and the long computations between them. It holds nothing particular to an instance.
 */
public final class FlowGraph {
    static final int ENTRY = 0;
    static final int EXIT = 1;

    /** The number of what is no site. */
    public static final int NO_SITE = -1;

    /**
     * A port call, a call that waits, an {@code await}, the end of a critical section, or a private computation.
     *
     * @param code the expression or statement; for the end of a section, its branch
     * @param isWork whether it is a private computation
     */
    record Site(int node, Object code, boolean isWork, Location location) {}

    /** Control may go this way unless the condition is known to differ from {@code when}. */
    record Edge(int to, @Nullable Expr condition, boolean when) {}

    final List<List<Edge>> edges = new ArrayList<>();
    final List<Site> sites = new ArrayList<>();
    final List<Expr> conditions = new ArrayList<>();
    private final List<Integer> siteAtNode = new ArrayList<>();
    private final IdentityHashMap<Object, Integer> siteOfCode = new IdentityHashMap<>();

    FlowGraph() {
        addNode();
        addNode();
    }

    /** The graph of a process's {@code thread()}. */
    public static FlowGraph of(Program program, Declaration.Component process) {
        return new FlowBuilder(new Interactions(program, process)).build(Members.thread(process));
    }

    /** The number of the site that this expression, statement or branch is, or {@link #NO_SITE}. */
    public int siteOf(Object code) {
        return siteOfCode.getOrDefault(code, NO_SITE);
    }

    public boolean isWork(int site) {
        return sites.get(site).isWork;
    }

    int siteAt(int node) {
        return siteAtNode.get(node);
    }

    int addNode() {
        edges.add(new ArrayList<>(2));
        siteAtNode.add(NO_SITE);
        return edges.size() - 1;
    }

    /** Gives the node of a new site. */
    int addSite(Object code, boolean isWork, Location location) {
        int node = addNode();
        siteAtNode.set(node, sites.size());
        siteOfCode.put(code, sites.size());
        sites.add(new Site(node, code, isWork, location));
        return node;
    }

    void addEdge(int from, int to) {
        edges.get(from).add(new Edge(to, null, true));
    }

    /** Gives a new node, which follows another if the condition has this value. */
    int addBranch(int from, Expr condition, boolean when) {
        int node = addNode();
        edges.get(from).add(new Edge(node, condition, when));
        conditions.add(condition);
        return node;
    }
}
