package dev.ortho.language.xmi;

import dev.ortho.ir.InvalidModelException;
import dev.ortho.metamodel.core.Construction;
import dev.ortho.metamodel.core.CorePackage;
import dev.ortho.metamodel.core.Model;
import dev.ortho.metamodel.core.Reference;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** One file of an XMI document as source text, with the element that each stretch of it stands for. */
final class Transcript {
    private static final Set<String> NO_SPACE_BEFORE = Set.of(",", ";", ")", "[", "]", "][", ".");
    private static final Set<String> NO_SPACE_AFTER = Set.of("(", "[", "][", ".");

    private final XmiDocument document;
    private final Model model;
    private final StringBuilder text = new StringBuilder();
    private final Map<EClass, List<String>> templates = new HashMap<>();
    private final TreeMap<Integer, EObject> tokens = new TreeMap<>();
    private final Map<Span, EObject> spans = new HashMap<>();
    private boolean joined = true;

    private record Span(int start, int end) {}

    /** Throws an {@link InvalidModelException} if the tree is one that no text could give. */
    Transcript(Model model, XmiDocument document) {
        this.document = document;
        this.model = model;
        node(model);
    }

    String text() {
        return text.toString();
    }

    /** The innermost element that is exactly this stretch, else the one that its first token belongs to. */
    EObject element(int offset, int length) {
        Map.Entry<Integer, EObject> token = tokens.floorEntry(offset);
        return spans.getOrDefault(new Span(offset, offset + length), token == null ? model : token.getValue());
    }

    private void node(EObject node) {
        String brackets = Grouping.needsParentheses(node) ? "()" : Grouping.needsBraces(node) ? "{}" : "";
        if (!brackets.isEmpty()) {
            token(brackets.substring(0, 1), node);
        }
        int before = text.length();
        if (node instanceof Reference reference) {
            reference(reference);
        } else if (node instanceof Construction construction) {
            construction(construction);
        } else {
            fromTemplate(node);
        }
        Integer start = tokens.ceilingKey(before);
        if (start != null) {
            spans.putIfAbsent(new Span(start, text.length()), node);
        }
        if (!brackets.isEmpty()) {
            token(brackets.substring(1), node);
        }
    }

    private void reference(Reference reference) {
        String name = reference.getTarget() == null
                ? reference.getText()
                : reference.getTarget().getName();
        if (name == null) {
            throw fault(reference, "a Reference needs a 'target' that has a name, or else a 'text'");
        } else if (!Tokens.isName(name)) {
            throw fault(
                    reference.getTarget() == null ? reference : reference.getTarget(), "'" + name + "' is not a name");
        }
        token(name, reference);
    }

    private void construction(Construction construction) {
        if (construction.getFields().size() != construction.getValues().size()) {
            throw fault(construction, "a Construction needs as many 'values' as 'fields'");
        }
        feature(construction, CorePackage.Literals.CONSTRUCTION__TYPE, "");
        joined = true;
        token("(", construction);
        for (int i = 0; i < construction.getFields().size(); i++) {
            if (i > 0) {
                token(",", construction);
            }
            node(construction.getFields().get(i));
            token("=", construction);
            node(construction.getValues().get(i));
        }
        token(")", construction);
    }

    private void fromTemplate(EObject node) {
        List<String> words = templates.computeIfAbsent(
                node.eClass(), type -> List.of(Templates.of(type).strip().split(" +")));
        Set<EStructuralFeature> spelt = new HashSet<>(Set.of(CorePackage.Literals.MODEL__SOURCE));
        Deque<Boolean> choices = new ArrayDeque<>();
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            if (word.equals("(?")) {
                choices.push(node.eIsSet(firstFeature(node, words.subList(i, words.size()))));
            } else if (word.equals("?|")) {
                choices.push(!choices.pop());
            } else if (word.equals("?)")) {
                choices.pop();
            } else if (!choices.contains(false)) {
                word(word, node, spelt);
            }
        }
        for (EStructuralFeature feature : node.eClass().getEAllStructuralFeatures()) {
            if (node.eIsSet(feature) && !spelt.contains(feature)) {
                throw fault(node, "this " + node.eClass().getName() + " cannot have '" + feature.getName() + "'");
            }
        }
    }

    private void word(String word, EObject node, Set<EStructuralFeature> spelt) {
        if (word.equals("~")) {
            joined = true;
        } else if (word.startsWith("$")) {
            EStructuralFeature feature = firstFeature(node, List.of(word));
            spelt.add(feature);
            feature(node, feature, word.contains("/") ? word.substring(word.indexOf('/') + 1) : "");
        } else {
            token(word, node);
        }
    }

    private static EStructuralFeature firstFeature(EObject node, List<String> words) {
        for (String word : words) {
            if (word.startsWith("$")) {
                int end = word.indexOf('/');
                return node.eClass().getEStructuralFeature(word.substring(1, end < 0 ? word.length() : end));
            }
        }
        throw new IllegalArgumentException(words + " names no feature");
    }

    private void feature(EObject owner, EStructuralFeature feature, String separator) {
        Object content = owner.eGet(feature);
        List<?> values = content instanceof List<?> list ? list : Collections.singletonList(content);
        if (values.isEmpty() || values.stream().anyMatch(Objects::isNull)) {
            throw fault(owner, "this " + owner.eClass().getName() + " lacks its '" + feature.getName() + "'");
        }
        for (int i = 0; i < values.size(); i++) {
            if (i > 0 && !separator.isEmpty()) {
                token(separator, owner);
            }
            Object value = values.get(i);
            if (value instanceof EObject child) {
                node(child);
            } else if (value instanceof Enum<?> literal) {
                token(literal.name().toLowerCase(Locale.ROOT), owner);
            } else if (value instanceof String attribute) {
                String expected = Tokens.expected(owner, feature.getName(), attribute);
                if (expected != null) {
                    throw fault(owner, "'" + feature.getName() + "' must be " + expected + ", not '" + attribute + "'");
                }
                token(attribute, owner);
            }
        }
    }

    /** Spaced as a person would, because messages quote guards and paths. */
    private void token(String token, EObject owner) {
        boolean twoSigns = !text.isEmpty()
                && "+-".indexOf(token.charAt(0)) >= 0
                && text.charAt(text.length() - 1) == token.charAt(0);
        if (twoSigns || !(joined || NO_SPACE_BEFORE.contains(token))) {
            text.append(' ');
        }
        tokens.put(text.length(), owner);
        text.append(token);
        joined = NO_SPACE_AFTER.contains(token);
    }

    private InvalidModelException fault(EObject node, String message) {
        return new InvalidModelException(document.tag(node), message);
    }
}
