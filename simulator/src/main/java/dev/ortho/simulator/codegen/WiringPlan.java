package dev.ortho.simulator.codegen;

import dev.ortho.ir.Edge;
import dev.ortho.mapping.Design;
import dev.ortho.mapping.Relations;
import dev.ortho.mapping.weaving.Weaver;
import dev.ortho.mapping.weaving.Woven;
import dev.ortho.quantities.Catalog;
import dev.ortho.simulator.analysis.Domains;
import dev.ortho.simulator.image.Image;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Describes a design's synch classes, mappings, exclusions, probes and constraints for the image. */
public final class WiringPlan {
    private WiringPlan() {}

    /** The design is the one before weaving, whose methods the relations name. */
    public static Image.Wiring of(Design design, Woven woven, Domains domains) {
        Relations relations = design.relations();
        int[] begins = new int[relations.mappings().size()];
        int[] ends = new int[begins.length];
        int[] endMembers = new int[begins.length];
        List<Image.SynchClass> classes = new ArrayList<>();
        for (Relations.SynchClass synch : relations.classes()) {
            List<Image.Member> members = new ArrayList<>();
            synch.members().forEach(event -> members.add(member(design, event.action(), event.edge())));
            synch.begins().forEach(mapping -> begins[mapping] = classes.size());
            for (int index : synch.ends()) {
                Relations.Mapping mapping = relations.mappings().get(index);
                ends[index] = classes.size();
                endMembers[index] = members.size();
                members.add(member(
                        design,
                        new Relations.Action(mapping.task(), mapping.service(), Relations.NO_LABEL, mapping.task()),
                        Edge.END));
            }
            classes.add(new Image.SynchClass(members, domains.ofClass(classes.size()), synch.location()));
        }
        List<Image.Mapping> mappings = new ArrayList<>();
        for (int i = 0; i < begins.length; i++) {
            Relations.Mapping mapping = relations.mappings().get(i);
            int service = design.instances().get(mapping.task()).component().positionOf(mapping.service());
            mappings.add(new Image.Mapping(mapping.task(), service, begins[i], ends[i], endMembers[i]));
        }
        List<Image.Exclusion> exclusions = IntStream.range(
                        0, relations.exclusions().size())
                .mapToObj(i -> new Image.Exclusion(
                        domains.ofExclusion(i), relations.exclusions().get(i).location()))
                .toList();
        List<Catalog.Probe> probes = woven.probes().stream()
                .map(probe -> new Catalog.Probe(probe.instance(), probe.action(), probe.edge(), probe.isSpan()))
                .toList();
        List<Catalog.Constraint> constraints = new ArrayList<>();
        for (Relations.Constraint each : relations.constraints()) {
            constraints.add(new Catalog.Constraint(
                    each.name(),
                    each.kind(),
                    woven.constraintProbes().get(constraints.size()),
                    each.limits(),
                    each.location()));
        }
        return new Image.Wiring(classes, mappings, exclusions, domains.ofManagers(), probes, constraints);
    }

    private static Image.Member member(Design design, Relations.Action action, Edge edge) {
        String path = design.instances().get(action.instance()).path() + "." + Weaver.nameOf(design, action);
        return new Image.Member(edge.name().toLowerCase(Locale.ROOT) + "(" + path + ")", action.process());
    }
}
