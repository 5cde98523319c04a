package dev.ortho.sdf3;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns a file's names into different identifiers, changing them as little as it can. */
final class Identifiers {
    private static final List<String> RESERVED = List.of("""
            package import const enum struct interface implements process medium behavior architecture mapping quantity \
            service port daemon update eval ref if else while do for switch case default break continue return await \
            serve new this true false void bool byte short int long float double time string""".split(" "));

    private final Set<String> taken = new HashSet<>(RESERVED);
    private final Map<String, Integer> lastSuffix = new HashMap<>();

    Identifiers(String... inUse) {
        taken.addAll(List.of(inUse));
    }

    /** The kind, such as "actor", goes before a name that does not begin with a letter. */
    String claim(String name, String kind) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("\\W+", "_");
        String stem = plain.matches("_*[A-Za-z].*") ? plain : kind + plain;
        String identifier = stem;
        while (!taken.add(identifier)) {
            identifier = stem + "_" + lastSuffix.merge(stem, 1, Integer::sum);
        }
        return identifier;
    }
}
