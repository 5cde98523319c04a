package dev.ortho.language.scoping;

import dev.ortho.metamodel.core.Declarator;
import dev.ortho.metamodel.core.Named;
import dev.ortho.metamodel.core.TypeParameter;
import dev.ortho.metamodel.quantities.QuantityDefinition;
import java.util.Locale;

/** Phrases that many messages share. */
public final class Wording {
    private Wording() {}

    /** A noun or a type with its article. */
    public static String a(Object noun) {
        String text = noun.toString();
        return ("aeioAEIO".indexOf(text.charAt(0)) >= 0 ? "an " : "a ") + text;
    }

    public static String count(int number, String noun) {
        return (number == 0 ? "no" : number) + " " + noun + (number == 1 ? "" : "s");
    }

    /** What a top-level declaration is called. */
    public static String kind(Named declaration) {
        if (declaration instanceof TypeParameter) {
            return "type parameter";
        } else if (declaration instanceof Declarator) {
            return "constant";
        } else if (declaration instanceof QuantityDefinition) {
            return "quantity manager";
        }
        return declaration.eClass().getName().replace("Definition", "").toLowerCase(Locale.ROOT);
    }
}
