package dev.ortho.simulator.refine;

import dev.ortho.ir.InvalidModelException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Scheduling exploration: the policy of each CPU's RTOS. */
final class Scheduling {
    /** The quantities of {@code ortho.quantities}, each of which has a {@code Policy} of the same words. */
    private static final List<String> POLICIES = List.of(
            "FirstComeFirstServed",
            "RoundRobin",
            "NonPreemptivePriority",
            "PreemptivePriority",
            "EarliestDeadlineFirst",
            "Tdma");

    /** The arguments that a CPU gains. */
    record Rtos(String arguments, Decision decision) {}

    private Scheduling() {}

    static Map<Element, Rtos> of(Allocation allocation, Decisions decisions) {
        Map<Element, Rtos> chosen = new HashMap<>();
        for (Decision decision : decisions.of(Decision.Kind.SCHEDULE)) {
            if (!decision.subject().matches(PathPattern.NAME)) {
                throw decision.malformed();
            }
            Element element = allocation.element(decision.subject(), decision.subjectAt());
            if (!element.isCpu()) {
                throw new InvalidModelException(
                        decision.subjectAt(), "'" + element.name() + "' is not a Cpu, so it has no RTOS");
            } else if (chosen.put(element, new Rtos(arguments(decision), decision)) != null) {
                throw decision.overruled();
            }
        }
        for (Element element : allocation.elements()) {
            if (element.isCpu() && allocation.tasksOn(element) > 1 && !chosen.containsKey(element)) {
                throw new InvalidModelException(
                        element.decision().subjectAt(),
                        "%s processes share '%s', so it needs a policy; add a line such as 'schedule %2$s = RoundRobin(slice = 1 ms)'"
                                .formatted(allocation.tasksOn(element), element.name()));
            }
        }
        return chosen;
    }

    private static String arguments(Decision decision) {
        Decision.Call policy = decision.call();
        if (!POLICIES.contains(policy.name())) {
            throw new InvalidModelException(
                    decision.valueAt(),
                    "there is no policy '" + policy.name() + "'; choose among " + String.join(", ", POLICIES));
        }
        String constant = policy.name().replaceAll("(?<=.)([A-Z])", "_$1").toUpperCase(Locale.ROOT);
        return "policy = Policy." + constant + (policy.arguments().isEmpty() ? "" : ", " + policy.arguments());
    }
}
