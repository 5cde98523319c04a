package dev.ortho.simulator.prediction;

import dev.ortho.ir.Expr;
import dev.ortho.ir.Intrinsic;
import dev.ortho.ir.Operator;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Trees;
import dev.ortho.simulator.analysis.Members;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Builds a {@link FlowGraph}. Each step takes the node that control is at, and gives the node that it is at afterwards.
 * A method appears once, so a return may seem to lead to any of its callers: that only adds paths, which is safe.
 */
final class FlowBuilder {
    private record Method(Routine routine, int entry, int exit) {}

    /** A statement that a jump can leave, or with {@link #SECTION} as its id, a section that must be ended first. */
    private record Frame(int id, int onBreak, int onContinue) {}

    private static final int SECTION = -1;
    private static final int METHOD = -2;

    private final Interactions code;
    private final FlowGraph graph = new FlowGraph();
    private final Map<String, Method> methods = new HashMap<>();
    private final ArrayDeque<Method> unread = new ArrayDeque<>();
    private final ArrayDeque<Frame> frames = new ArrayDeque<>();

    FlowBuilder(Interactions code) {
        this.code = code;
    }

    FlowGraph build(Routine root) {
        graph.addEdge(call(FlowGraph.ENTRY, root), FlowGraph.EXIT);
        for (Method method = unread.poll(); method != null; method = unread.poll()) {
            frames.push(new Frame(METHOD, method.exit, method.exit));
            graph.addEdge(statement(method.entry, Members.body(method.routine)), method.exit);
            frames.pop();
        }
        return graph;
    }

    private int call(int at, Routine routine) {
        Method method = methods.get(routine.id());
        if (method == null) {
            method = new Method(routine, graph.addNode(), graph.addNode());
            methods.put(routine.id(), method);
            unread.add(method);
        }
        graph.addEdge(at, method.entry);
        return method.exit;
    }

    private int statement(int at, Stmt stmt) {
        if (stmt instanceof Stmt.If choice) {
            int test = expression(at, choice.condition());
            return join(
                    statement(graph.addBranch(test, choice.condition(), true), choice.then()),
                    statement(graph.addBranch(test, choice.condition(), false), choice.otherwise()));
        } else if (stmt instanceof Stmt.Loop loop) {
            return code.interacts(loop) ? loop(at, loop) : privateLoop(at, loop);
        } else if (stmt instanceof Stmt.Switch choice) {
            return select(expression(at, choice.selector()), choice);
        } else if (stmt instanceof Stmt.Labelled label) {
            int end = graph.addNode();
            graph.addEdge(inside(new Frame(label.id(), end, end), at, label.body()), end);
            return end;
        } else if (stmt instanceof Stmt.Await await) {
            return await(at, await);
        }
        int node = at;
        for (Expr expr : Trees.expressions(stmt)) {
            node = expression(node, expr);
        }
        for (Stmt child : Trees.children(stmt)) {
            node = statement(node, child);
        }
        return jump(node, stmt) ? graph.addNode() : node;
    }

    private int loop(int at, Stmt.Loop loop) {
        int start = follow(at, graph.addNode());
        int next = graph.addNode();
        int end = graph.addNode();
        int body = loop.testFirst() ? test(start, loop.condition(), end) : start;
        graph.addEdge(inside(new Frame(loop.id(), end, next), body, loop.body()), next);
        int node = next;
        for (Expr update : loop.updates()) {
            node = expression(node, update);
        }
        graph.addEdge(loop.testFirst() ? node : test(node, loop.condition(), end), start);
        return end;
    }

    private int test(int at, Expr condition, int otherwise) {
        int node = expression(at, condition);
        graph.addEdge(graph.addBranch(node, condition, false), otherwise);
        return graph.addBranch(node, condition, true);
    }

    /** One site, from which control goes on, or to wherever the loop can jump out to. */
    private int privateLoop(int at, Stmt.Loop loop) {
        int node = follow(at, graph.addSite(loop, true, loop.condition().location()));
        Trees.eachStatement(loop, stmt -> jump(node, stmt));
        return node;
    }

    private int select(int at, Stmt.Switch choice) {
        int end = graph.addNode();
        int node = graph.addNode();
        for (Stmt.Case each : choice.cases()) {
            node = inside(new Frame(choice.id(), end, end), join(node, at), new Stmt.Block(each.statements()));
        }
        graph.addEdge(node, end);
        if (choice.cases().stream().noneMatch(Stmt.Case::isDefault)) {
            graph.addEdge(at, end);
        }
        return end;
    }

    private int await(int at, Stmt.Await await) {
        int node = at;
        for (Stmt.Branch branch : await.branches()) {
            node = branch instanceof Stmt.Timeout timeout ? expression(node, timeout.delay()) : node;
        }
        node = follow(node, graph.addSite(await, false, await.location()));
        int end = graph.addNode();
        for (Stmt.Branch branch : await.branches()) {
            if (branch instanceof Stmt.Guarded guarded && !guarded.set().isEmpty()) {
                int release = graph.addSite(guarded, false, await.location());
                graph.addEdge(inside(new Frame(SECTION, release, release), node, branch.body()), release);
                graph.addEdge(release, end);
            } else {
                graph.addEdge(statement(node, branch.body()), end);
            }
        }
        return end;
    }

    /** Adds the way out, if the statement is a jump. One that stays inside a private loop has none. */
    private boolean jump(int at, Stmt stmt) {
        int target;
        if (stmt instanceof Stmt.Break jump) {
            target = jump.target();
        } else if (stmt instanceof Stmt.Continue jump) {
            target = jump.target();
        } else if (stmt instanceof Stmt.Return) {
            target = METHOD;
        } else {
            return false;
        }
        if (frames.stream().anyMatch(frame -> frame.id == target)) {
            int node = at;
            for (Frame frame : frames) {
                if (frame.id == target) {
                    graph.addEdge(node, stmt instanceof Stmt.Continue ? frame.onContinue : frame.onBreak);
                    break;
                }
                node = frame.id == SECTION ? follow(node, frame.onBreak) : node;
            }
        }
        return true;
    }

    private int expression(int at, Expr expr) {
        if (expr instanceof Expr.Conditional choice) {
            int test = expression(at, choice.condition());
            return join(
                    expression(graph.addBranch(test, choice.condition(), true), choice.whenTrue()),
                    expression(graph.addBranch(test, choice.condition(), false), choice.whenFalse()));
        }
        int node = at;
        List<Expr> operands = Trees.operands(expr);
        for (int i = 0; i < operands.size(); i++) {
            int after = expression(node, operands.get(i));
            node = i > 0 && after != node && skipsOperands(expr) ? join(node, after) : after;
        }
        Routine callee = code.callee(expr);
        if (code.isSite(expr)) {
            return follow(node, graph.addSite(expr, false, expr.location()));
        } else if (callee != null && code.interacts(callee)) {
            return call(node, callee);
        }
        return callee != null && code.repeats(callee) ? follow(node, graph.addSite(expr, true, expr.location())) : node;
    }

    /** Whether the first operand decides if the second is evaluated. */
    private boolean skipsOperands(Expr expr) {
        return expr instanceof Expr.Binary binary
                ? binary.operator() == Operator.AND_THEN || binary.operator() == Operator.OR_ELSE
                : Members.intrinsic(code.program, expr) == Intrinsic.ASSERT;
    }

    private int inside(Frame frame, int at, Stmt body) {
        frames.push(frame);
        int end = statement(at, body);
        frames.pop();
        return end;
    }

    private int follow(int at, int node) {
        graph.addEdge(at, node);
        return node;
    }

    private int join(int a, int b) {
        return follow(b, follow(a, graph.addNode()));
    }
}
