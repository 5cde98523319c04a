package dev.ortho.conformance.generator;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/**
 * Random media that call each other, and random code that uses them: guards, test and set lists, nested sections,
 * timeouts and early exits. A medium has ports only to earlier ones, and most waits have a way out, so that deadlocks
 * happen but are not the rule.
 */
final class UserMedia {
    static final String INTERFACES = """
            interface View { eval int peek(); }
            interface Basic { update int first(int given); }
            interface Extended extends Basic, View { update int second(int given); }
            interface Other { update int third(int given); }
            interface Latch {}
            """;

    private static final List<String> ENTRIES = List.of("View", "Basic", "Extended", "Other", "Lock", "Latch", "all");

    /** Where code is being written. In a medium, it may name {@code this} and the fields. */
    private record Site(Component component, boolean inMedium, int depth) {
        Site deeper() {
            return new Site(component, inMedium, depth + 1);
        }
    }

    private final Dice dice;
    private final Netlist netlist;
    private final List<Component> media = new ArrayList<>();

    // These differ from model to model, since a pass can only remove a check where nearly nothing blocks.
    private final int delayChance;
    private final int waitChance;
    private final int listLength;

    UserMedia(Dice dice, Netlist netlist) {
        this.dice = dice;
        this.netlist = netlist;
        delayChance = dice.pickNumber(0, 0, 5, 15, 30);
        waitChance = dice.pickNumber(0, 10, 40, 70);
        listLength = dice.between(1, 2);
    }

    void addMedium() {
        Site site = new Site(new Component(netlist.freshName("m"), dice.between(1, 3)), true, 0);
        StringBuilder members = new StringBuilder("int[] state = {id, 1};\n");
        String below = media.isEmpty() || dice.percent(60) ? "" : " + " + target(site, "Extended") + ".peek()";
        members.append("eval int peek() { return (state[0] + state[1]%s) %% 1009; }\n".formatted(below));
        for (String function : List.of("first", "second", "third")) {
            String body = "int x = given;\n" + statements(site) + "\nreturn x;";
            members.append("update int %s(int given) %s\n".formatted(function, Netlist.block(body)));
        }
        netlist.medium(site.component(), "Extended, Other, Lock, Latch", members.toString());
        media.add(site.component());
    }

    /** A statement with which a process uses the media. */
    String use(Component process) {
        Site site = new Site(process, false, 0);
        return dice.percent(70) ? call(site) : await(site);
    }

    private String statements(Site site) {
        StringJoiner lines = new StringJoiner("\n");
        for (int i = dice.between(1, 2); i > 0; i--) {
            lines.add(statement(site));
        }
        return lines.toString();
    }

    private String statement(Site site) {
        if (dice.percent(delayChance)) {
            return "delay(" + dice.duration() + ");";
        } else if (site.depth() < 2 && dice.percent(35)) {
            return await(site);
        } else if (!media.isEmpty() && dice.percent(site.inMedium() ? 25 : 70)) {
            return call(site);
        } else if (!site.inMedium() || dice.percent(4)) {
            return "print(\"%s.\" + id + \" inside \" + now() + \" \" + x);"
                    .formatted(site.component().name());
        }
        int field = dice.between(0, 1);
        return dice.pickText(
                "state[%d] = mix(state[%d], x);".formatted(field, field),
                "x = mix(x, state[%d]++);".formatted(field),
                "x = mix(x, state[%d]);".formatted(field));
    }

    private String call(Site site) {
        String function = dice.pickText("first(x)", "second(x)", "third(x)", "peek()");
        return "x = mix(x, %s.%s);"
                .formatted(target(site, function.startsWith("third") ? "Other" : "Extended"), function);
    }

    private String await(Site site) {
        String label = netlist.freshName("section");
        if (!dice.percent(waitChance)) {
            // A process that waits inside a function uses its interface, so only a lock is safe to test there.
            String test = site.inMedium() && dice.percent(97) ? "this.Lock" : list(site);
            return "%s: await (true; %s; %s) %s"
                    .formatted(label, test, dice.percent(60) ? test : list(site), body(site, label));
        }
        List<String> branches = new ArrayList<>();
        for (int i = dice.between(1, 2); i > 0; i--) {
            branches.add("(%s; %s; %s) %s".formatted(guard(site), list(site), list(site), body(site, label)));
        }
        if (dice.percent(30)) {
            branches.add("(default) { x = mix(x, 1); }");
        } else if (dice.percent(98)) {
            branches.add(
                    dice.between(0, branches.size()), "(timeout %s) { x = mix(x, 2); }".formatted(dice.duration()));
        }
        return label + ": await " + Netlist.block(String.join("\n", branches));
    }

    private String body(Site site, String label) {
        String exit = site.inMedium() && dice.percent(50) ? "return x;" : "break " + label + ";";
        String early = dice.percent(20) ? "if (x % 3 == 0) " + exit + "\n" : "";
        return Netlist.block(early + statements(site.deeper()));
    }

    private String guard(Site site) {
        if (dice.percent(25)) {
            return "true";
        }
        boolean own = site.inMedium() && (media.isEmpty() || dice.percent(60));
        String value = own ? "state[" + dice.between(0, 1) + "]" : target(site, "Extended") + ".peek()";
        return value + dice.pickText(" % 2 == 0", " % 3 != x % 3", " % 4 == 1", " > x");
    }

    private String list(Site site) {
        Set<String> entries = new LinkedHashSet<>();
        for (int i = dice.between(0, listLength); i > 0; i--) {
            boolean own = site.inMedium() && (media.isEmpty() || dice.percent(70));
            String owner = own ? "this" : target(site, "Extended").replaceAll("\\[.*", "");
            entries.add(owner + "." + dice.pick(ENTRIES));
        }
        return site.inMedium() && dice.percent(2) ? "all" : String.join(", ", entries);
    }

    /** A port, or an element of a port array, that leads to one of the media so far. */
    private String target(Site site, String type) {
        Component medium = dice.pick(media);
        if (dice.percent(15)) {
            String all =
                    "{%s[0], %s[0]}".formatted(medium.name(), dice.pick(media).name());
            String port = site.component().port(type + "[]", dice.percent(50) ? all : medium.name());
            return "%s[%s %% %s.length]".formatted(port, site.inMedium() ? "state[0]" : "x", port);
        }
        return site.component().port(type, "%s[i %% %d]".formatted(medium.name(), medium.copies()));
    }
}
